import type { Side, Upright } from '../directions'
import type { Point } from '../geometry'
import type { Fingertip } from './fit-tip'
import type { EndedTip } from './true-end'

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

/** A fingertip as one frame hands it on to the next. */
export interface FollowedTip extends Fingertip, Upright {
  side: Side
  apex: Point
  /** How unlike the background its middle is, in levels. */
  presence: number
  /** The outline's width, less what movement may have smeared. */
  widthPx: number
  /** Since it was last seen. */
  moved: Point
  /** How far it has moved sideways or swollen in that time. */
  blurPx: number
  /** It was touching, and has swept sideways without drawing back, so it still is. */
  isSliding: boolean
  track: Track
}

/** A fingertip found in this frame. */
export interface Tip extends Omit<EndedTip, 'apex'> {
  side: Side
  before: FollowedTip | undefined
  /** It is where a finger that was touching would be by now, and about as wide as one should be there. */
  continuesTouch: boolean
}

/** What is known of the gap between a tip and its reflection before looking, in pixels. */
export interface GapGuess {
  least: number
  most: number
  /** The likeliest gap and its doubt, where the finger's width gives one. */
  expected?: { gap: number; sigma: number }
  /** A finger that touched a moment ago probably still does, whatever blur does to its width. */
  wasTouching?: boolean
}
