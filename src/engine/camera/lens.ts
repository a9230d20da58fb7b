import type { Point, Size } from '../geometry'
import { norm } from '../numbers'
import type { Lens } from './types'

/** The division model (Fitzgibbon, 2001) nears 90° off the axis as its divisor nears 0, and means nothing beyond. */
const LEAST_DIVISOR = 0.02
/** In half diagonals from the centre: well outside the picture. */
const FURTHEST = 2
const NEWTON_STEPS = 12

export const halfDiagonal = ({ width, height }: Size): number => norm(width, height) / 2

function divisor({ k1, k2 }: Lens, radius: number): number {
  const squared = radius * radius
  return Math.max(LEAST_DIVISOR, 1 + squared * (k1 + k2 * squared))
}

/** Where a camera without distortion would have seen the point. */
export function undistort(lens: Lens | null, camera: Size, point: Point): Point {
  let { x, y } = point
  if (lens) {
    const { centre } = lens
    const scale = 1 / divisor(lens, norm(x - centre.x, y - centre.y) / halfDiagonal(camera))
    x = centre.x + (x - centre.x) * scale
    y = centre.y + (y - centre.y) * scale
  }
  // With one way out, the compiler need not make the point at all.
  return { x, y }
}

export function distort(lens: Lens | null, camera: Size, point: Point): Point {
  if (!lens) return point
  const x = point.x - lens.centre.x
  const y = point.y - lens.centre.y
  const wanted = norm(x, y) / halfDiagonal(camera)
  if (wanted === 0) return point
  // Exact without k2, and then Newton's method.
  const { k1, k2 } = lens
  let radius = (2 * wanted) / (1 + Math.sqrt(Math.max(0, 1 - 4 * k1 * wanted * wanted)))
  for (let step = 0; step < NEWTON_STEPS; step++) {
    const squared = radius * radius
    const slope = Math.max(0.2, 1 - wanted * radius * (2 * k1 + 4 * k2 * squared))
    const change = (radius - wanted * (1 + squared * (k1 + k2 * squared))) / slope
    radius = Math.min(FURTHEST, radius - change)
    if (Math.abs(change) < 1e-7) break
  }
  return { x: lens.centre.x + (x * radius) / wanted, y: lens.centre.y + (y * radius) / wanted }
}

/** A convex mirror spaces angles about evenly. The divisor is then θ / tan θ, whose series ties k2 to k1. */
export const usualK2 = (k1: number): number => (k1 < 0 ? -0.2 * k1 * k1 : 0)
