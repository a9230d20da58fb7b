import type { Side } from '../calibration/types'
import { across, along, dot, TOWARD } from '../directions'
import type { Point } from '../geometry'
import type { Fingertip } from './fingertip'
import type { GapGuess, Reflection } from './reflection'

/** The confidence from which a reflection is taken as seen. */
export const CLEAR_REFLECTION = 0.3
/** The quality from which an outline is taken for a finger with no second opinion. */
export const PLAIN_QUALITY = 0.42

/** One object for as long as a finger is followed. */
export interface Track {
  frames: number
  /** The contact stage has the last word on this, and the next frame is read in its light. */
  isTouching: boolean
  /** It was not found again, and the empty scene shows where it was. */
  hasLeft: boolean
}

/** A fingertip, and its reflection as far as that shows. */
export interface Sighting extends Omit<Fingertip, 'support'> {
  side: Side
  /** The direction from the tip to its reflection. */
  up: Point
  apex: Point
  reflection: Reflection
  /** From 0 to 1: how plainly the reflection shows. */
  confidence: number
  /** From 0 to 1: how like this person's skin it is. A half until that is known. */
  skinScore: number
  /** How unlike the background its middle is, in levels. */
  presence: number
  /** The outline's width, less what movement may have smeared. */
  widthPx: number
  /** The gap that this width implies, once there is a calibration. */
  expected: GapGuess['expected']
  /** Since it was last seen. */
  moved: Point
  /** How far it has moved sideways or swollen in that time. */
  blurPx: number
  /** It was touching, and has swept sideways without drawing back, so it still is. */
  isSliding: boolean
  track: Track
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

/** The measured angle from straight toward the glass to the line from the tip to its reflection. */
export function leanOf(sighting: Sighting): number {
  const { outline, side } = sighting
  const image = along(mirrorImage(sighting, outline), outline, -1)
  return Math.atan2(dot(image, across(TOWARD[side])), dot(image, TOWARD[side]))
}
