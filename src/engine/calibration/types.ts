import type { Point, Screen, Size } from '../geometry'

export type Side = 'top' | 'right' | 'bottom' | 'left'

export interface Orientation {
  /** The side of the picture that the glass is on: fingers point toward it. */
  glass: Side
  /** Whether, with the glass turned to the top, the screen's left is on the picture's right. */
  mirrored: boolean
}

/** A place on the screen, and where the camera saw a finger that touched it. */
export interface CalibrationPoint {
  screen: Point
  camera: Point
  /** The finger's width in the picture: a second cue to its distance. */
  widthPx?: number
  /** The angle, in radians, from straight toward the glass side of the picture to the line from tip to reflection. */
  lean?: number
  /** The gap that the touch left between the tip and its reflection. Absent, with `lean`, where no reflection showed. */
  gapPx?: number
}

/** Radial distortion about a centre, in units of half the picture's diagonal. */
export interface Lens {
  centre: Point
  k1: number
  k2: number
}

/** What calibration learned of this person's finger. */
export interface FingerModel {
  /** Mean Y, U and V. */
  colour: number[]
  /** Their standard deviations. */
  spread: number[]
}

/** A point on a straight edge of the empty scene. A hundred or so measure a slip, and show no picture. */
export interface Landmark extends Point {
  /** The direction in which the picture gets brighter, in radians. */
  angle: number
}

/** Plain JSON, so that it can be stored and sent to a worker. */
export interface Calibration {
  screen: Screen
  camera: Size
  orientation: Orientation
  points: CalibrationPoint[]
  /** Row-major 3×3, from camera pixels (after the lens) to screen pixels. */
  homography: number[]
  lens: Lens | null
  finger: FingerModel | null
  landmarks: Landmark[]
  /** The mean error with each dot left out in turn; null when there are too few dots to leave one out. */
  errorMm: number | null
  /** The outline of the area that the camera sees, in screen pixels. */
  reach: Point[]
  /** That area's share of the screen, from 0 to 1. */
  reachShare: number
}

export interface CalibrationInput {
  screen: Screen
  camera: Size
  /** Several points may share one place on the screen; outliers among them are ignored. */
  points: readonly CalibrationPoint[]
}

/** `touchUp` keeps the shape of the calibration in use and corrects a slip from three or more dots. */
export type CalibrationMode = 'full' | 'touchUp'

/** How the dot on show is going. */
export interface DotProgress {
  /** Whether a fingertip is in view. */
  seen: boolean
  /** From 0 to 1; at 1 the touch has been steady for long enough, and the dot is recorded. */
  steadiness: number
}

/** Its message says what to do next. */
export class CalibrationError extends Error {
  override name = 'CalibrationError'
}
