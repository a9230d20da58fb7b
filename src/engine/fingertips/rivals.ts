import { across, along, dot, TOWARD, type Upright } from '../directions'
import { type Disc, distance, type Point } from '../geometry'
import { apexOf } from './fit-tip'
import { strangeness } from './motion'
import { axisOf, distanceFrom, type Outline, roundOutline } from './outline'
import type { Tip } from './types'

/** The width of one finger, as a share of an outline round several. */
const PART = { least: 0.2, most: 0.68 }

export function isSame(a: Disc, b: Disc): boolean {
  return (
    Math.max(a.radius / b.radius, b.radius / a.radius) < 1.28 && distance(a, b) < 0.5 * Math.max(a.radius, b.radius)
  )
}

/** Whether two fingers are pressed together. */
export function isBeside(a: Disc, b: Disc): boolean {
  return distance(a, b) < 1.1 * (a.radius + b.radius) && Math.max(a.radius / b.radius, b.radius / a.radius) < 1.5
}

/** Whether a point is in the finger's last few centimetres. */
export function covers(outline: Outline, point: Point): boolean {
  return distance(outline, point) < 6 * outline.radius && distanceFrom(outline, point) < 0
}

/** Whether a point is further back on the finger, which may bend. A crease there can pass for a fingertip. */
export function isOnShaft(outline: Outline, point: Point): boolean {
  const back = -dot(along(point, outline, -1), axisOf(outline))
  return back > 2 * outline.radius && back < 14 * outline.radius && distanceFrom(outline, point) < 0.1 * back
}

/** Whether `part` could be one of several fingers, side by side, that `whole` takes for one. */
export function isPartOf(whole: Outline, part: Disc, up: Point): boolean {
  const share = part.radius / whole.radius
  const lower = dot(whole, up) + whole.radius * (1 + whole.length) - dot(part, up) - part.radius
  return share > PART.least && share < PART.most && Math.abs(lower) < 0.8 * part.radius
}

/** Whether a tip is a touching finger, and `larger` the hand that it sticks out of, or the arm's reflection. */
export function isFingerOf(larger: Outline, { outline, isAtSeam, side }: Tip): boolean {
  const apart = dot(along(outline, larger, -1), TOWARD[side]) + outline.radius - larger.radius
  return isAtSeam && outline.radius < PART.most * larger.radius && Math.abs(apart) > outline.radius
}

export function halvesOf(whole: Outline, upright: Upright): Outline[] {
  const radius = whole.radius / 2
  const axis = axisOf(whole)
  const end = dot(along(apexOf(whole, upright), whole, -1), upright.normal)
  const middle = along(whole, axis, (end - radius) / Math.max(0.5, dot(axis, upright.normal)))
  return [-1, 1].map((way) => roundOutline(along(middle, across(upright.normal), way * radius), radius, axis))
}

/** Of two outlines in one place, how much this one deserves to be the finger. */
function merit(tip: Tip, rivalTip: Tip, isWidthKnown: boolean): number {
  const { outline, quality, continuesTouch, side, seam } = tip
  const rival = rivalTip.outline
  const up = TOWARD[side]
  const ratio = outline.radius / rival.radius
  let merit = quality
  // A touch under way is not given up for the root of its nail, or for an outline round its neighbour too.
  if (continuesTouch) merit *= ratio < PART.most ? 3 : 1.6
  if (ratio < PART.most || 1 / ratio < PART.most) {
    // The reflection of a whole hand has no seam beyond it.
    merit *= 1 + (seam?.strength ?? 0)
    if (isFingerOf(rival, tip) && dot(along(outline, rival, -1), up) > 0) merit *= 2
    if (isWidthKnown && isPartOf(rival, outline, up)) merit *= 1.4
  } else if (ratio > 1.08 && distance(outline, rival) < 0.6 * outline.radius) {
    // A nail fits well too, but lies just inside its finger.
    merit *= 1.25
  }
  return merit
}

/** The tips with `found` in place of those that it overlaps, if it is better than each of them. */
export function withBestInPlace(tips: readonly Tip[], found: Tip, isWidthKnown: boolean): readonly Tip[] {
  const rivals = tips.filter(({ outline }) => covers(outline, found.outline) || covers(found.outline, outline))
  const wins = rivals.every((rival) => merit(found, rival, isWidthKnown) > merit(rival, found, isWidthKnown))
  return wins ? [...tips.filter((other) => !rivals.includes(other)), found] : tips
}

/** An earlier finger goes on as the tip that is most like it. Any other is new, and must be good enough on its own. */
export function withOneHeirEach(tips: readonly Tip[], leastQuality: number): Tip[] {
  if (tips.length < 2) return [...tips]
  return tips.flatMap((tip) => {
    const { before } = tip
    const claim = ({ outline, quality }: Tip): number => (before ? 4 * quality - strangeness(outline, before) : 0)
    if (!tips.some((other) => other.before === before && claim(other) > claim(tip))) return [tip]
    return tip.quality >= leastQuality || tip.isAtSeam ? [{ ...tip, before: undefined }] : []
  })
}
