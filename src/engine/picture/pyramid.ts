import type { Size } from '../geometry'
import { type Arena, roundUpTo16 } from './kernels/arena'

export interface Plane extends Size {
  at: number
  stride: number
}

/** Y, U and V at one scale. Level 0 shares its chroma with level 1, as the camera's does. */
export interface Level {
  y: Plane
  u: Plane
  v: Plane
}

/** The coarsest level is at least this many cells across its shorter side. */
const FEWEST_CELLS = 16
/** Whole pictures are searched for edges on levels of at most this many cells along their longer side. */
export const EDGE_CELLS = 480

export function allocatePlane(arena: Arena, { width, height }: Size): Plane {
  const stride = roundUpTo16(width)
  return { at: arena.allocate(stride * height), stride, width, height }
}

/** The three planes lie one after another, as the kernels expect. */
function allocateLevel(arena: Arena, size: Size): Level {
  const { at, stride } = allocatePlane(arena, { width: size.width, height: 3 * size.height })
  const plane = (index: number): Plane => ({
    at: at + index * stride * size.height,
    stride,
    width: size.width,
    height: size.height,
  })
  return { y: plane(0), u: plane(1), v: plane(2) }
}

/** A picture at every scale, each level half the size of the one before. */
export class Pyramid {
  readonly levels: Level[] = []

  constructor(
    private readonly arena: Arena,
    size: Size,
  ) {
    for (let k = 1; Math.min(size.width, size.height) >> k >= FEWEST_CELLS; k++) {
      this.levels.push(allocateLevel(arena, { width: size.width >> k, height: size.height >> k }))
    }
    const [{ u, v }] = this.levels
    this.levels.unshift({ y: allocatePlane(arena, size), u, v })
  }

  /**
   * Fills every level from level 0, or from some of its rows. Those must begin and end at whole cells of the coarsest
   * level.
   */
  reduce(top = 0, rows = this.levels[0].y.height): void {
    const { levels } = this
    // The chroma of a frame was copied in last, so it is the part that is still in the cache.
    for (let k = 2; k < levels.length; k++) this.halve(levels[k - 1].v, levels[k].v, top >> k, rows >> k)
    for (let k = 2; k < levels.length; k++) this.halve(levels[k - 1].u, levels[k].u, top >> k, rows >> k)
    for (let k = 1; k < levels.length; k++) this.halve(levels[k - 1].y, levels[k].y, top >> k, rows >> k)
  }

  private halve(source: Plane, { at, stride, width, height }: Plane, top: number, rows: number): void {
    this.arena.kernels.halve(
      source.at + 2 * top * source.stride,
      source.stride,
      at + top * stride,
      stride,
      width,
      Math.min(rows, height - top),
    )
  }
}

/** The first level, from 1 on, that is at most `cells` along its longer side. */
export function levelWithin(size: Size, cells: number): number {
  return Math.max(1, Math.ceil(Math.log2(Math.max(size.width, size.height) / cells)))
}

export function copyPlane(bytes: Uint8Array, source: Pick<Plane, 'at' | 'stride'>, target: Plane): void {
  if (source.stride === target.stride) {
    bytes.copyWithin(target.at, source.at, source.at + source.stride * (target.height - 1) + target.width)
    return
  }
  for (let y = 0; y < target.height; y++) {
    bytes.copyWithin(
      target.at + y * target.stride,
      source.at + y * source.stride,
      source.at + y * source.stride + target.width,
    )
  }
}

export function fillPlane(bytes: Uint8Array, { at, stride, height }: Plane, value: number): void {
  bytes.fill(value, at, at + stride * height)
}

/** Copies a plane into cells that have no padding. */
export function readPlane(bytes: Uint8Array, { at, stride, width, height }: Plane, cells: Uint8Array): void {
  if (stride === width) return cells.set(bytes.subarray(at, at + width * height))
  for (let y = 0; y < height; y++) cells.set(bytes.subarray(at + y * stride, at + y * stride + width), y * width)
}

/** And back. */
export function writePlane(bytes: Uint8Array, { at, stride, width, height }: Plane, cells: Uint8Array): void {
  if (stride === width) return bytes.set(cells, at)
  for (let y = 0; y < height; y++) bytes.set(cells.subarray(y * width, (y + 1) * width), at + y * stride)
}
