import { across, dot, type Upright } from '../directions'
import type { Point, Size } from '../geometry'
import { norm } from '../numbers'
import { distort, undistort } from './lens'
import { apply, invert, type Matrix, multiply, type Vector } from './matrix'
import type { Lens } from './types'

/** Places are in millimetres from the screen's top left corner: `x` across, `y` down, and `z` out of the glass. */
export interface CameraParts {
  size: Size
  lens: Lens | null
  /** Focal length and principal point: from a direction along the camera's own axes to the undistorted picture. */
  optics: Matrix
  /** From a direction along the screen's axes to the camera's own. Behind a mirror it is a reflection. */
  axes: Matrix
  position: Vector
}

/** How the picture is stretched at one pixel. */
export interface LocalScale {
  /** One over the distance, along the glass, to the point of the glass seen there. Below 0 past the horizon. */
  nearness: number
  /** How far a thing at distance 1 moves in the picture as it rises by 1, and as it steps sideways by 1. */
  rise: Point
  sidestep: Point
  /** The unit direction, along the glass, in which the camera looks there. */
  heading: Point
}

/** A ray's part along the glass, the length of that, and how far the ray rises for each unit of it. */
interface Bearing extends Point {
  run: number
  slope: number
}

/** Reused, since the scale is asked for a hundred times a frame. */
const BEARINGS: Bearing[] = Array.from({ length: 3 }, () => ({ run: NaN, slope: NaN, x: NaN, y: NaN }))

/** What lies behind the camera is put this far in front of it, and so far outside the picture. */
const LEAST_DEPTH = 1e-3

/** A lens and a pose against the glass. A flat mirror, a convex one and a camera at a corner differ only in these. */
export class Camera {
  private readonly toPicture: Matrix
  private toScreenAxes: Matrix | undefined

  constructor(readonly parts: CameraParts) {
    this.toPicture = multiply(parts.optics, parts.axes)
  }

  project(x: number, y: number, z = 0): Point {
    const { position, lens, size } = this.parts
    const seen = apply(this.toPicture, x - position.x, y - position.y, z - position.z)
    const depth = Math.max(LEAST_DEPTH, seen.z)
    return distort(lens, size, { x: seen.x / depth, y: seen.y / depth })
  }

  /** The direction in which a pixel looks. */
  rayAt(pixel: Point): Vector {
    const { x, y } = undistort(this.parts.lens, this.parts.size, pixel)
    return apply((this.toScreenAxes ??= invert(this.toPicture)), x, y, 1)
  }

  /** The point of the glass that a pixel shows. */
  glassAt(pixel: Point): Point {
    const { position } = this.parts
    const ray = this.rayAt(pixel)
    return { x: position.x - (ray.x * position.z) / ray.z, y: position.y - (ray.y * position.z) / ray.z }
  }

  scaleAt(pixel: Point): LocalScale {
    const { x, y } = pixel
    const here = this.bearingAt(x, y, BEARINGS[0])
    const right = this.bearingAt(x + 1, y, BEARINGS[1])
    const below = this.bearingAt(x, y + 1, BEARINGS[2])
    const heading = { x: here.x / here.run, y: here.y / here.run }
    const { slope } = here
    // How far the ray turns, and how much its slope grows, in one pixel.
    const byX = { x: (heading.x * right.y - heading.y * right.x) / right.run, y: right.slope - slope }
    const byY = { x: (heading.x * below.y - heading.y * below.x) / below.run, y: below.slope - slope }
    const area = byX.x * byY.y - byY.x * byX.y
    return {
      nearness: -slope / this.parts.position.z,
      rise: { x: -byY.x / area, y: byX.x / area },
      sidestep: { x: byY.y / area, y: -byX.y / area },
      heading,
    }
  }

  /** From the glass to the undistorted picture. */
  glassToPicture(): number[] {
    const { x, y, z } = this.parts.position
    return multiply(this.toPicture, [1, 0, -x, 0, 1, -y, 0, 0, -z])
  }

  private bearingAt(x: number, y: number, into: Bearing): Bearing {
    const ray = this.rayAt({ x, y })
    into.x = ray.x
    into.y = ray.y
    into.run = norm(ray.x, ray.y) || 1e-9
    into.slope = ray.z / into.run
    return into
  }
}

/** The direction from a fingertip to its reflection: toward the vanishing point of the glass's normal. */
export function upOf({ rise }: LocalScale): Point {
  const length = norm(rise.x, rise.y)
  return { x: -rise.x / length, y: -rise.y / length }
}

export function uprightOf(scale: LocalScale): Upright {
  const up = upOf(scale)
  const square = across(scale.sidestep)
  const length = Math.sign(dot(square, up)) * norm(square.x, square.y)
  return { up, normal: { x: square.x / length, y: square.y / length } }
}

export function plainOptics(focalPx: number, centre: Point, aspect = 1): number[] {
  return [focalPx, 0, centre.x, 0, focalPx * aspect, centre.y, 0, 0, 1]
}
