import type { Glass } from '../calibration/glass'
import type { Point } from '../geometry'
import { clamp } from '../geometry'
import { norm } from '../numbers'
import { CLEAR_REFLECTION, midpoint, type Sighting } from '../vision/pairs'
import { along } from '../vision/sides'

/** A fingertip measured against the screen, in millimetres. */
export interface Reading extends Point {
  heightMm: number
  /** The likely error along each axis of the screen. */
  accuracyMm: Point
  /** False when the height rests on the finger's width alone. */
  reflected: boolean
}

const ROW_ERROR_PX = 0.35

/** `undoDrift` takes a point of today's picture to the calibrated one. */
export function locate(sighting: Sighting, glass: Glass, undoDrift: (point: Point) => Point): Reading | null {
  const { reflection, expected, confidence, up } = sighting
  const reflected = confidence >= CLEAR_REFLECTION
  if (!reflected && !expected) return null
  const gap = reflected || !expected ? reflection.gap : Math.max(0, expected.gap)
  const at = undoDrift(midpoint(sighting, gap))
  const pixelsPerMm = glass.pixelsPerMm(at)
  if (!(pixelsPerMm > 0)) return null
  const place = glass.toScreenMm(at)
  const rowOff = glass.toScreenMm(along(at, up, ROW_ERROR_PX))
  const accuracy = (error: number): number => clamp(norm(0.4, error), 0, 10)
  return {
    ...place,
    heightMm: Math.max(0, gap / (2 * pixelsPerMm)),
    accuracyMm: { x: accuracy(rowOff.x - place.x), y: accuracy(rowOff.y - place.y) },
    reflected,
  }
}
