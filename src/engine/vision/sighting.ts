import type { Side } from '../calibration/types'
import { across, along, dot, TOWARD } from '../directions'
import { distance, type Point } from '../geometry'
import type { Fingertip } from './fingertip'
import type { Outline } from './outline'
import type { GapGuess, Reflection } from './reflection'

/** The confidence from which a reflection is taken as seen. */
export const CLEAR_REFLECTION = 0.3

/** A fingertip, and its reflection as far as that shows. */
export interface Sighting extends Fingertip {
  side: Side
  /** The direction from the tip to its reflection. */
  up: Point
  apex: Point
  reflection: Reflection
  /** From 0 to 1: how plainly the reflection shows. */
  confidence: number
  /** The outline's width, less what movement may have smeared. */
  widthPx: number
  /** The gap that this width implies, once there is a calibration. */
  expected: GapGuess['expected']
  /** Since it was last seen. */
  moved: Point
  /** How far it has moved sideways or swollen in that time. */
  blurPx: number
  /** In how many frames it has been seen. */
  frames: number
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

/** A touch as far as the picture alone can say, with no calibration to give millimetres. */
export function looksTouching({ confidence, reflection, outline }: Sighting): boolean {
  return confidence >= CLEAR_REFLECTION && reflection.gap < 0.2 * outline.radius
}

/** The same, or with no reflection to go by, as its width has it. */
export function seemsTouching(sighting: Sighting): boolean {
  const { confidence, expected, outline } = sighting
  return confidence >= CLEAR_REFLECTION || !expected ? looksTouching(sighting) : expected.gap < 0.2 * outline.radius + expected.sigma
}

/** The measured angle from straight toward the glass to the line from the tip to its reflection. */
export function leanOf(sighting: Sighting): number {
  const { outline, side } = sighting
  const image = along(mirrorImage(sighting, outline), outline, -1)
  return Math.atan2(dot(image, across(TOWARD[side])), dot(image, TOWARD[side]))
}

/** The same finger in an earlier frame, if one is near enough. */
export function predecessor(outline: Outline, earlier: readonly Sighting[]): Sighting | undefined {
  const apart = ({ outline: other, moved }: Sighting): number =>
    Math.min(distance(other, outline), distance(along(other, moved, 1), outline)) + 2 * Math.abs(other.radius - outline.radius)
  return earlier.filter((other) => apart(other) < 4.5 * outline.radius).sort((a, b) => apart(a) - apart(b))[0]
}

/** How much of a frame's movement is smeared depends on the exposure: usually, and at most. */
const SMEAR = { usual: 0.3, most: 0.7 }

/** A moving finger looks wider than it is, so as far as smear can explain the difference its earlier width stands. */
export function unsmear(outline: Outline, before: Sighting | undefined): { widthPx: number; blurPx: number; slack: number } {
  const seen = 2 * outline.radius
  if (!before) return { widthPx: seen, blurPx: 0, slack: 0 }
  const sideways = (moved: Point): number => Math.abs(dot(moved, across(before.up)))
  const sweep = Math.max(sideways(along(outline, before.outline, -1)), 0.5 * sideways(before.moved))
  const blurPx = sweep + 2 * Math.abs(outline.radius - before.outline.radius)
  const least = seen - SMEAR.most * Math.max(0, sweep - 0.15 * seen)
  return { widthPx: Math.max(least, Math.min(seen, before.widthPx)), blurPx, slack: Math.min(0.3, (SMEAR.usual * blurPx) / seen) }
}
