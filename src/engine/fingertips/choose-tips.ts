import { across, along, dot, type Side, squarely, TOWARD, type Upright } from '../directions'
import { type Disc, distance, type Point } from '../geometry'
import type { Cap } from './caps'
import { findFingertip, type Fingertip, holdFingertip, isLeftBehind } from './fit-tip'
import { motionOf, predecessor } from './motion'
import { axisOf, type Outline, outlineAt, roundOutline } from './outline'
import { covers, halvesOf, isBeside, isPartOf, isSame, withBestInPlace, withOneHeirEach } from './rivals'
import type { SeamFinder } from './seam'
import type { SearchLimits } from './search-limits'
import { withTrueEnd } from './true-end'
import type { FollowedTip, Tip } from './types'

/** Fits that may come to nothing in one frame. Without a calibration to sift the caps, it takes more. */
const SPARE_FITS = { calibrated: 3, uncalibrated: 20 }
/** A touch is held on to with less: a sliding finger is smeared, and one finger can hide the side of the next. */
const LEAST_QUALITY = { usual: 0.3, touching: 0.17 }
/** An outline this good is worth starting from in the next frame, and worth measuring other tips against. */
const SHARP_QUALITY = 0.5
const LEAST_SHARE_OF_BEST = 0.55
/** What is this many finger widths higher than a plain fingertip is a knuckle, and not worth fitting. */
const CURLED = 0.7
/** The height, in finger widths, that the width of two touching fingers reads as at the least. */
const TOO_WIDE = 0.4
/** A seam this strong is a touch, even if the outline's width is a little out. */
const SURE_SEAM = 0.65
/** In radii. */
const BORDER = 0.4
/** The cosine of the steepest slant. */
const LEAST_UPRIGHT = 0.45
/** The doubt in a width, as a share: from a cap's template, and from a rough fit. */
const SLACK = { cap: 0.15, fit: 0.03 }
/** A finger is where it was expected if its outline keeps this share of its support there. */
const HELD = { surely: 0.88, touching: 0.7 }
/** What a tip's quality gains for the side that a finger beside it hides. */
const HIDDEN_SIDE = 0.08

/** Fits outlines in one frame, first where fingers were and then to the likeliest caps, and keeps the best of them. */
export class TipChoice {
  private tips: readonly Tip[] = []
  private readonly tried: Outline[] = []
  /** The height of the lowest sharp tip so far. */
  private lowest = Number.MAX_VALUE

  constructor(
    private readonly seams: SeamFinder,
    private readonly earlier: readonly FollowedTip[],
    private readonly limits: SearchLimits | null,
  ) {}

  get isEmpty(): boolean {
    return this.tips.length === 0
  }

  /** The best come first. */
  get chosen(): Tip[] {
    const tips = this.tips.map((tip) => {
      const isHalfHidden =
        tip.isAtSeam && this.tips.some((other) => other !== tip && isBeside(tip.outline, other.outline))
      return isHalfHidden ? { ...tip, quality: tip.quality + HIDDEN_SIDE } : tip
    })
    return withOneHeirEach(tips, LEAST_QUALITY.usual).sort((a, b) => b.quality - a.quality)
  }

  /** Looks for each earlier finger where it should be by now. True if all were found there, and plainly. */
  followEarlier(): boolean {
    const { earlier } = this
    for (const { outline, side, moved, support, track } of earlier) {
      const next = along(outline, moved, 1)
      const held = holdFingertip(this.seams.sampler, outlineAt(outline, next))
      const share = held ? (held.support.end + held.support.side) / (support.end + support.side) : 0
      if (held && share >= HELD[track.isTouching ? 'touching' : 'surely']) this.consider(held, side)
      if (share < HELD.surely) this.attempt(roundOutline(next, outline.radius, axisOf(outline)), side)
    }
    const goesOn = (before: FollowedTip): boolean =>
      this.tips.some((tip) => tip.before === before && tip.quality >= 0.85 * before.quality)
    return this.tips.some(isSharp) && earlier.every(goesOn)
  }

  tryCaps(caps: readonly Cap[]): void {
    const { limits, tried } = this
    const spare = tried.length + SPARE_FITS[limits ? 'calibrated' : 'uncalibrated']
    const followed = this.tips.length
    for (const cap of caps) {
      // One finger of a hand shows about as well as another.
      const isPoor = limits && cap.score < LEAST_SHARE_OF_BEST * caps[0].score && this.tips.some(isSharp)
      if (isPoor || tried.length >= spare + 2 * Math.max(0, this.tips.length - followed)) return
      if (this.tips.some((tip) => explains(tip, cap)) || tried.some((guess) => isSame(guess, cap))) continue
      const { up } = this.uprightAt(cap, cap.side)
      if (this.heightOf(cap, up, 2 * cap.radius, SLACK.cap) > this.lowest + CURLED) continue
      this.attempt(roundOutline(cap, cap.radius, up), cap.side)
    }
  }

  private attempt(guess: Outline, side: Side, isHalf = false): void {
    this.tried.push(guess)
    const fitted = findFingertip(this.seams.sampler, guess)
    if (fitted) this.consider(fitted, side, isHalf)
  }

  private consider(fitted: Fingertip, side: Side, isHalf = false): void {
    const { seams, limits } = this
    const upright = this.uprightAt(fitted.outline, side)
    if (fitted.quality < LEAST_QUALITY.touching || isLeftBehind(seams.sampler, fitted.outline)) return
    const tip = withTrueEnd(seams, fitted, upright)
    const { outline, quality, support, contrast, apex, seam, isAtSeam } = tip
    const before = predecessor(outline, this.earlier)
    // An end at the border is where something leaves the picture.
    const beyond = along(apex, upright.up, BORDER * outline.radius)
    if (!seams.sampler.sees(beyond.x, beyond.y)) return
    const { widthPx, slack, continuesTouch, isSliding } = motionOf(tip, apex, before)
    if (quality < LEAST_QUALITY[(continuesTouch && limits) || (isHalf && isAtSeam) ? 'touching' : 'usual']) return
    const byWidth = (isAtSeam || continuesTouch) && this.heightOf(outline, upright.up, 2 * outline.radius, SLACK.fit)
    const isOddWidth = byWidth !== false && byWidth > TOO_WIDE
    // What meets its reflection, but is far too wide to be so low, is two fingers side by side, or else a smear.
    const mayBeTwo = isAtSeam && isOddWidth && !isHalf && (!isSliding || this.hasPartsIn(outline, upright.up))
    if (mayBeTwo && this.split(outline, side, upright)) return
    const doubt = slack + (isAtSeam && (seam?.strength ?? 0) > SURE_SEAM ? SLACK.cap : SLACK.fit)
    const height = continuesTouch ? 0 : this.heightOf(outline, upright.up, widthPx, doubt)
    if (dot(axisOf(outline), upright.up) < LEAST_UPRIGHT || height > this.lowest + CURLED) return
    if (isSharp(tip)) this.lowest = Math.min(this.lowest, height)
    const goesOn = continuesTouch && !isOddWidth
    const found = { outline, quality, support, contrast, seam, isAtSeam, side, before, continuesTouch: goesOn }
    this.tips = withBestInPlace(this.tips, found, limits !== null)
  }

  /** True if a finger was found in either half of the outline. */
  private split(whole: Outline, side: Side, upright: Upright): boolean {
    const { up } = upright
    const halves = halvesOf(whole, upright)
    if (halves.some((half) => this.heightOf(half, up, 2 * half.radius, SLACK.cap) >= TOO_WIDE)) return false
    for (const half of halves)
      if (!this.tips.some(({ outline }) => isSame(outline, half))) this.attempt(half, side, true)
    return this.hasPartsIn(whole, up)
  }

  private hasPartsIn(whole: Outline, up: Point): boolean {
    return this.tips.some(({ outline }) => isPartOf(whole, outline, up) && covers(whole, outline))
  }

  private uprightAt(point: Point, side: Side): Upright {
    return this.limits?.perspective.uprightAt(point) ?? squarely(TOWARD[side])
  }

  /** Roughly how high it is, in finger widths; Infinity if it cannot be a finger near the glass. */
  private heightOf(disc: Disc, up: Point, widthPx: number, slack: number): number {
    if (!this.limits) return 0
    const isInLine = (outline: Outline): boolean =>
      Math.abs(dot(along(disc, outline, -1), across(up))) < 1.5 * disc.radius
    const wasTouching = this.earlier.some(({ track, outline }) => track.isTouching && isInLine(outline))
    const guess = this.limits.gapFor(along(disc, up, disc.radius), up, null, widthPx, slack, wasTouching)
    return guess ? Math.max(0, guess.expected?.gap ?? 0) / (2 * widthPx) : Infinity
  }
}

function isSharp({ quality }: Pick<Tip, 'quality'>): boolean {
  return quality >= SHARP_QUALITY
}

/** Whether a cap is this tip again, something on its finger, or a coarser view of it. */
function explains(tip: Tip, cap: Cap): boolean {
  const { outline } = tip
  if (cap.radius > 1.55 * outline.radius) return isSharp(tip) && distance(cap, outline) < 0.5 * cap.radius
  const isOnFinger = (isSharp(tip) || tip.isAtSeam) && cap.radius < 1.1 * outline.radius && covers(outline, cap)
  return isSame(outline, cap) || (isOnFinger && !isPartOf(outline, cap, TOWARD[cap.side]))
}
