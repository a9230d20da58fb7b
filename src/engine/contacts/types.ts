import type { Point } from '../geometry'

export type FingerState = 'hover' | 'down' | 'move'

/** A fingertip over the screen; `x` and `y` are the screen pixels under it. */
export interface Finger extends Point {
  /** Lasts at least as long as the contact. A finger that lifts and stays in view keeps it. */
  id: number
  state: FingerState
  heightMm: number
  /** The likely position error at this place, along each axis. */
  accuracyMm: Point
}
