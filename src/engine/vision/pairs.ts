import type { Side } from '../calibration/types'
import { distance, type Point } from '../geometry'
import type { Cap } from './caps'
import { apexOf, findFingertip, type Fingertip, sharpen } from './fingertip'
import { axisOf, distanceFrom, type Outline, roundOutline } from './outline'
import type { Probe } from './probe'
import { fitReflection, type GapGuess, type Reflection, sweepForReflection } from './reflection'
import { across, along, dot, leaning, TOWARD } from './sides'

/** A fingertip, and its reflection as far as that shows. */
export interface Sighting extends Fingertip {
  side: Side
  /** The direction from the tip to its reflection. */
  up: Point
  apex: Point
  reflection: Reflection
  /** From 0 to 1: how plainly the reflection shows. */
  confidence: number
  /** The gap that the finger's width implies, once there is a calibration. */
  expected: GapGuess['expected']
}

/** What a calibration says of a fingertip, in the picture as it is now. */
export interface Expectations {
  upAt(point: Point): Point
  /** Null if a finger of this width cannot be near the glass here. `slack` is the doubt in the width, as a share. */
  gapFor(apex: Point, up: Point, widthPx: number, slack: number): GapGuess | null
}

/** The confidence from which a reflection is taken as seen. */
export const CLEAR_REFLECTION = 0.3
const MOST_FINGERS = 5
/** Fits that may come to nothing in one frame. Without a calibration to sift the caps, it takes more. */
const SPARE_FITS = { calibrated: 3, uncalibrated: 20 }
const LEAST_QUALITY = 0.3
/** The cosine of the steepest slant. */
const LEAST_UPRIGHT = 0.45
const LEANS_TRIED = [0, -0.07, 0.07, -0.14, 0.14, -0.22, 0.22]

interface Found extends Fingertip {
  side: Side
}

function isSame(a: Point & { radius: number }, b: Point & { radius: number }): boolean {
  return distance(a, b) < 0.5 * Math.max(a.radius, b.radius) && Math.abs(Math.log(a.radius / b.radius)) < 0.25
}

/** Whether a point is in the finger's last few centimetres. */
function covers(outline: Outline, point: Point): boolean {
  return distance(outline, point) < 6 * outline.radius && distanceFrom(outline, point) < 0
}

/** Of two outlines in one place, whether `a` is the finger: a nail fits well too, but lies just inside. */
function beats(a: Found, b: Found): boolean {
  const encloses = (outer: Outline, inner: Outline): boolean =>
    outer.radius > 1.08 * inner.radius && outer.radius < 1.5 * inner.radius && distance(outer, inner) < 0.6 * outer.radius
  const merit = (one: Found, other: Found): number => one.quality * (encloses(one.outline, other.outline) ? 1.25 : 1)
  return merit(a, b) > merit(b, a)
}

function findTips(probe: Probe, caps: readonly Cap[], earlier: readonly Sighting[], expectations: Expectations | null): Found[] {
  const upAt = (point: Point, side: Side): Point => expectations?.upAt(point) ?? TOWARD[side]
  let tips: Found[] = []
  const tried: Outline[] = []
  const attempt = (guess: Outline, side: Side): void => {
    tried.push(guess)
    const tip = findFingertip(probe, guess)
    if (!tip || tip.quality < LEAST_QUALITY) return
    const { outline } = tip
    const up = upAt(outline, side)
    if (dot(axisOf(outline), up) < LEAST_UPRIGHT) return
    if (expectations && !expectations.gapFor(along(outline, up, outline.radius), up, 2 * outline.radius, 0.05)) return
    const found = { ...tip, side }
    const rivals = tips.filter((other) => covers(other.outline, outline) || covers(outline, other.outline))
    if (rivals.every((rival) => beats(found, rival))) tips = [...tips.filter((other) => !rivals.includes(other)), found]
  }
  const spare = expectations ? SPARE_FITS.calibrated : SPARE_FITS.uncalibrated
  for (const cap of caps) {
    if (tried.length >= spare + 2 * tips.length) break
    const isKnown = ({ outline }: Found): boolean => isSame(outline, cap) || (cap.radius < outline.radius * 1.1 && covers(outline, cap))
    if (tips.some(isKnown) || tried.some((guess) => isSame(guess, cap))) continue
    const up = upAt(cap, cap.side)
    if (expectations && !expectations.gapFor(along(cap, up, cap.radius), up, 2 * cap.radius, 0.2)) continue
    attempt(roundOutline(cap, cap.radius, up), cap.side)
  }
  for (const { outline, side } of earlier) {
    if (!tips.some((tip) => isSame(tip.outline, outline))) attempt(roundOutline(outline, outline.radius, axisOf(outline)), side)
  }
  return tips.sort((a, b) => b.quality - a.quality)
}

function pairUp(probe: Probe, tip: Found, expectations: Expectations | null): Sighting | null {
  const { outline } = tip
  const edges = sharpen(probe, outline)
  const { radius } = outline
  const ups = expectations ? [expectations.upAt(outline)] : LEANS_TRIED.map((lean) => leaning(TOWARD[tip.side], lean))
  const anyGap: GapGuess = { least: -0.25 * radius, most: 3.5 * radius }
  const guess = expectations ? expectations.gapFor(apexOf(outline, ups[0]), ups[0], 2 * radius, 0.03) : anyGap
  if (!guess) return null
  const { up, apex, gap, support } = ups
    .map((up) => {
      const apex = apexOf(outline, up)
      return { up, apex, ...sweepForReflection(probe, outline, apex, up, guess) }
    })
    .reduce((best, swept) => (swept.support > 1.03 * best.support ? swept : best))
  const reflection = fitReflection(probe, edges, radius, apex, up, gap)
  return { ...tip, up, apex, reflection, confidence: support, expected: guess.expected }
}

/** The point midway between a tip and its reflection, given the gap. */
export function midpoint({ apex, up }: Sighting, gap: number): Point {
  return along(apex, up, gap / 2)
}

/** The image of a point in the glass under this finger. */
export function mirrorImage(sighting: Sighting, point: Point): Point {
  const { up, reflection } = sighting
  const straight = along(point, up, 2 * (dot(midpoint(sighting, reflection.gap), up) - dot(point, up)))
  return along(straight, across(up), reflection.sideways)
}

/** Fits the likeliest caps, and the last frame's fingers where no cap is, and pairs each fingertip with its reflection. */
export function findSightings(probe: Probe, caps: readonly Cap[], earlier: readonly Sighting[], expectations: Expectations | null): Sighting[] {
  const sightings: Sighting[] = []
  for (const tip of findTips(probe, caps, earlier, expectations)) {
    if (sightings.length === (expectations ? MOST_FINGERS : 2 * MOST_FINGERS)) break
    const isImage = (other: Sighting): boolean => other.side === tip.side && other.confidence >= CLEAR_REFLECTION && covers(other.outline, mirrorImage(other, tip.outline))
    const sighting = sightings.some(isImage) ? null : pairUp(probe, tip, expectations)
    if (sighting) sightings.push(sighting)
  }
  return sightings
}

/** A touch as far as the picture alone can say, with no calibration to give millimetres. */
export function looksTouching({ confidence, reflection, outline }: Sighting): boolean {
  return confidence >= CLEAR_REFLECTION && reflection.gap < 0.2 * outline.radius
}

/** The measured angle from straight toward the glass to the line from the tip to its reflection. */
export function leanOf(sighting: Sighting): number {
  const { outline, side } = sighting
  const image = along(mirrorImage(sighting, outline), outline, -1)
  return Math.atan2(dot(image, across(TOWARD[side])), dot(image, TOWARD[side]))
}
