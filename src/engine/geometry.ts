import { norm } from './numbers'

export interface Point {
  x: number
  y: number
}

export interface Disc extends Point {
  radius: number
}

export interface Size {
  width: number
  height: number
}

/** The whole display. Screen pixels run from its top left corner, in any unit that `width` and `height` share. */
export interface Screen extends Size {
  widthMm: number
  heightMm: number
}

export function toMm(screen: Screen, point: Point): Point {
  return { x: (point.x * screen.widthMm) / screen.width, y: (point.y * screen.heightMm) / screen.height }
}

export function fromMm(screen: Screen, point: Point): Point {
  return { x: (point.x * screen.width) / screen.widthMm, y: (point.y * screen.height) / screen.heightMm }
}

export function distance(a: Point, b: Point): number {
  return norm(a.x - b.x, a.y - b.y)
}

export function distanceMm(screen: Screen, a: Point, b: Point): number {
  return distance(toMm(screen, a), toMm(screen, b))
}

export function clamp(value: number, low: number, high: number): number {
  return value < low ? low : value > high ? high : value
}

export function centroid(points: readonly Point[]): Point {
  let [x, y] = [0, 0]
  for (const point of points) {
    x += point.x
    y += point.y
  }
  return { x: x / points.length, y: y / points.length }
}
