import { type FingerModel, skinScore } from '../scene/skin-model'
import { along, leaning, squarely, TOWARD, type Upright } from '../directions'
import { distance, type Point } from '../geometry'
import { type SearchLimits, FLATTEST_GAP } from '../fingertips/search-limits'
import { apexOf, sharpen } from '../fingertips/fit-tip'
import { type Motion, motionOf } from '../fingertips/motion'
import type { LineSampler } from '../scene/line-sampler'
import { apexWithinSeam, veryEnd } from './very-end'
import { depthOf, fitReflection, sweep } from './reflection'
import { CLEAR_REFLECTION, looksTouching, mirrorImage, type Sighting } from './sighting'
import { axisOf } from '../fingertips/outline'
import { readSkin } from '../fingertips/skin'
import type { GapGuess, Tip } from '../fingertips/types'
import { covers, isFingerOf, isOnShaft } from '../fingertips/rivals'

/** Five fingers, and room for knuckles that outshine one of them. */
const MOST_SIGHTINGS = 8
/** Until a calibration says which way reflections lie, these angles are tried. */
const LEANS_TRIED = [-0.08, 0.08, -0.16, 0.16, -0.25, 0.25, -0.35, 0.35]
/** With no calibration, in radii. */
const WIDEST_GAP = 3.5
/** A seam that agrees with the edges' gap to so many radii adds this share of its strength to their support. */
const SEAM = { within: 0.3, confidence: 0.3 }
const SLIDING_GAP = 0.25

/** A tilted camera leans `up` alone, and a curved mirror turns the line of the glass with it. */
function tiltsOf(straight: Point): Upright[] {
  return LEANS_TRIED.map((lean) => leaning(straight, lean)).flatMap((up) => [{ up, normal: straight }, squarely(up)])
}

function guessGap(tip: Tip, motion: Motion, up: Point, limits: SearchLimits | null): GapGuess | null {
  const { radius } = tip.outline
  const least = FLATTEST_GAP * radius
  if (!limits) return { least, most: WIDEST_GAP * radius }
  const guess = limits.gapFor(
    motion.apex,
    up,
    axisOf(tip.outline),
    motion.widthPx,
    motion.slack,
    tip.before?.track.isTouching,
  )
  // A finger half hidden by its neighbour has a width that says nothing.
  if (!guess) return motion.continuesTouch || tip.isAtSeam ? { least, most: radius, wasTouching: true } : null
  const couldTouch = guess.expected && guess.expected.gap < 2 * guess.expected.sigma + 0.3 * radius
  if (!motion.continuesTouch && !(tip.before?.track.isTouching && couldTouch)) return guess
  return {
    least,
    most: motion.isSliding ? SLIDING_GAP * radius : guess.most,
    expected: guess.expected,
    wasTouching: true,
  }
}

function pairUp(
  sampler: LineSampler,
  tip: Tip,
  limits: SearchLimits | null,
  skin: FingerModel | null,
): Sighting | null {
  const { outline, quality, contrast, side, before, seam } = tip
  const edges = sharpen(sampler, outline)
  const straight = limits?.perspective.uprightAt(outline) ?? squarely(TOWARD[side])
  const motion = motionOf(tip, apexWithinSeam(tip, straight, limits), before)
  const guess = guessGap(tip, motion, straight.up, limits)
  if (!guess) return null
  const { facing, gap, support } = [straight, ...(limits ? [] : tiltsOf(straight.up))]
    .map((upright) => {
      const { up, normal } = upright
      const facing = { up, normal, outline, apex: upright === straight ? motion.apex : apexOf(outline, upright) }
      const { gap, support } = sweep(sampler, facing, guess, null)
      return { facing, gap, support }
    })
    .reduce((best, swept) => (swept.support > Math.max(CLEAR_REFLECTION, 1.03 * best.support) ? swept : best))
  const reflection = fitReflection(sampler, edges, facing, gap, guess.least)
  const isOnSeam = seam && Math.abs(reflection.gap + 2 * depthOf(seam, facing)) < SEAM.within * outline.radius
  const confidence = support + (isOnSeam ? SEAM.confidence * seam.strength : 0)
  const apex = confidence >= CLEAR_REFLECTION ? veryEnd(sampler, facing, reflection.gap) : facing.apex
  const closer = -2 * depthOf(apex, facing)
  reflection.gap -= closer
  const track = before?.track ?? { frames: 0, isTouching: false, hasLeft: false }
  track.frames++
  track.hasLeft = false
  return {
    up: facing.up,
    normal: facing.normal,
    outline,
    apex,
    quality,
    support: tip.support,
    contrast,
    side,
    reflection,
    confidence,
    skinScore: skin ? skinScore(skin, readSkin(sampler, outline)) : 0.5,
    presence: sampler.changeAt(outline, outline.radius / 2),
    widthPx: motion.widthPx,
    expected: guess.expected && { gap: guess.expected.gap - closer, sigma: guess.expected.sigma },
    moved: along(outline, before?.outline ?? outline, -1),
    blurPx: motion.blurPx,
    isSliding: motion.isSliding,
    track,
  }
}

/** A fast finger is drawn out, and its far end can pass for a new one. */
function isInSmearOf(fast: Sighting, { outline, track }: Sighting): boolean {
  return fast.isSliding && track.frames === 1 && distance(fast.outline, outline) < fast.blurPx + fast.outline.radius
}

/** Pairs each tip with its reflection, and drops those that are part of a better one, or of its reflection. */
export function pairTips(
  sampler: LineSampler,
  tips: readonly Tip[],
  limits: SearchLimits | null,
  skin: FingerModel | null,
): Sighting[] {
  const sightings: Sighting[] = []
  for (const tip of tips) {
    if (sightings.length === MOST_SIGHTINGS) break
    const reflects = (other: Sighting): boolean =>
      other.side === tip.side &&
      other.confidence >= CLEAR_REFLECTION &&
      tip.outline.radius < 1.2 * other.outline.radius &&
      covers(other.outline, mirrorImage(other, tip.outline))
    const explains = (other: Sighting): boolean =>
      (reflects(other) || isOnShaft(other.outline, tip.outline)) &&
      (looksTouching(other) || !isFingerOf(other.outline, tip))
    if (sightings.some(explains)) continue
    const sighting = pairUp(sampler, tip, limits, skin)
    if (sighting) sightings.push(sighting)
  }
  return sightings.filter((sighting) => !sightings.some((other) => isInSmearOf(other, sighting)))
}
