import { along, dot, type Upright } from '../directions'
import type { Point } from '../geometry'
import type { LineSampler } from '../scene/line-sampler'
import { apexOf, type Fingertip, followFingertip } from './fit-tip'
import { axisOf, type Outline, placeStations, roundOutline } from './outline'
import type { Seam, SeamFinder } from './seam'
import { createStations, SILHOUETTE, slideStation } from './trace'

export interface EndedTip extends Fingertip {
  apex: Point
  /** A point of the seam at its end or beyond, if there is a plain one. */
  seam: Seam | null
  /** The seam is at its end, as it is where a finger meets its reflection. */
  isAtSeam: boolean
}

const STEPS_PER_RADIUS = 8
/** In radii: ends nearer together than this are the same one, and no nail is longer than that. */
const SAME_END = 0.35
const LONGEST_NAIL = 3.2
/** In radii: how far the round outline of a square nail may reach past the seam. */
const OVERSHOOT = 0.5
/** The correlation from which a seam is believed, and that below which there is surely none. */
const PLAIN_SEAM = 0.3
const NO_SEAM = 0.2
/**
 * Against the outline at hand: the support that makes another end worth fitting, and the quality that it then needs.
 */
const OTHER_END = { support: 0.45, ofBest: 0.6, quality: 0.7, back: 0.75 }
const SEAM_CREDIT = { from: 0.45, rate: 0.45 }
const FAINT_END = { ...SILHOUETTE, beyond: 0 }
const CAP = createStations(11)
/** The sides say nothing of where a finger ends. */
const SHOULDERS_AND_END = CAP.slice(2, -2)
const capSupport = new Float32Array(Math.ceil(LONGEST_NAIL * STEPS_PER_RADIUS))

/** Fills `capSupport` for a round cap at each step beyond the apex. Summing round it finds an end too faint to see. */
function slideCap(sampler: LineSampler, outline: Outline): void {
  const { radius, length } = outline
  const axis = axisOf(outline)
  const step = radius / STEPS_PER_RADIUS
  const path = { dx: axis.x * step, dy: axis.y * step, count: capSupport.length }
  placeStations(roundOutline(along(outline, axis, length * radius), radius, axis), CAP, 1, 0.1)
  capSupport.fill(0)
  for (const station of SHOULDERS_AND_END) {
    slideStation(sampler, station, radius, path, FAINT_END, null)
    for (let i = 0; i < path.count; i++) capSupport[i] += sampler.supports[i] / SHOULDERS_AND_END.length
  }
}

/** How far on, in radii and up to `furthest`, the last cap lies that is worth fitting; or 0 if there is none. */
function lastCapWithin(furthest: number, ownSupport: number): number {
  const first = Math.ceil(SAME_END * STEPS_PER_RADIUS)
  const last = Math.min(capSupport.length - 1, Math.floor(furthest * STEPS_PER_RADIUS))
  let least = OTHER_END.support * ownSupport
  for (let i = first; i <= last; i++) least = Math.max(least, OTHER_END.ofBest * capSupport[i])
  for (let i = last; i >= first; i--) {
    if (capSupport[i] > least && capSupport[i] > capSupport[i - 1]) return i / STEPS_PER_RADIUS
  }
  return 0
}

/** The likeliest seam at a finger's end or beyond it. One at the end is preferred, since that needs no other fit. */
function seamOf(seams: readonly Seam[], apex: Point, radius: number, { normal }: Upright): [Seam | null, boolean] {
  const aheadOf = (seam: Point): number => dot(along(seam, apex, -1), normal) / radius
  const inFront = seams.filter((seam) => aheadOf(seam) > -OVERSHOOT)
  const atEnd = inFront.find((seam) => aheadOf(seam) < SAME_END && seam.strength > 0.75 * inFront[0].strength)
  return [atEnd ?? inFront[0] ?? null, atEnd !== undefined]
}

/** Where the picture folds at its very end, a finger needs less from its edges, as against a desk of its own colour. */
function withSeam(tip: Fingertip, apex: Point, seams: readonly Seam[], upright: Upright): EndedTip {
  const [seam, isAtEnd] = seamOf(seams, apex, tip.outline.radius, upright)
  const isPlain = seam !== null && seam.strength >= PLAIN_SEAM
  const credit = isPlain && isAtEnd ? SEAM_CREDIT.rate * Math.max(0, seam.strength - SEAM_CREDIT.from) : 0
  const { outline, quality, support, contrast } = tip
  return {
    outline,
    quality: Math.min(1, quality + credit),
    support,
    contrast,
    apex,
    seam: isPlain ? seam : null,
    isAtSeam: isPlain && isAtEnd,
  }
}

/**
 * A fit may stop at the root of a nail, or run on into the reflection. But whatever a nail looks like, its image looks
 * the same, which shows the seam between them; and a finger ends at the last cap before the seam.
 */
export function withTrueEnd(finder: SeamFinder, tip: Fingertip, upright: Upright): EndedTip {
  const { sampler } = finder
  const { outline, quality, support } = tip
  const { radius } = outline
  const axis = axisOf(outline)
  const apex = apexOf(outline, upright)
  const seams = finder.find(outline, apex, upright)
  const forward = radius * Math.max(0.5, dot(axis, upright.up))
  const [seam, isAtSeam] = seamOf(seams, apex, radius, upright)
  let shift = 0
  if (seam && seam.strength < NO_SEAM && seams[0].strength >= PLAIN_SEAM) shift = seams[0].ahead / forward
  else if (!isAtSeam) {
    slideCap(sampler, outline)
    shift = lastCapWithin(seam && seam.strength >= PLAIN_SEAM ? seam.ahead / forward + 0.2 : LONGEST_NAIL, support.end)
  }
  const other =
    shift !== 0 &&
    followFingertip(sampler, roundOutline(along(outline, axis, (shift + outline.length) * radius), radius, axis))
  const otherApex = other && apexOf(other.outline, upright)
  const isElsewhere = otherApex && dot(along(otherApex, apex, -1), axis) * Math.sign(shift) > (SAME_END / 2) * radius
  // A nail is much like its own mirror image, so a step back needs an end that is as plain as the one given up.
  const isPlain = other && (shift > 0 || other.support.end >= OTHER_END.back * support.end)
  return isElsewhere && isPlain && other.quality >= OTHER_END.quality * quality
    ? withSeam(other, otherApex, seams, upright)
    : withSeam(tip, apex, seams, upright)
}
