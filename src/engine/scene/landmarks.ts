import type { Point, Size } from '../geometry'
import { peakOffset } from '../numbers'
import type { Line, LineSampler } from './line-sampler'
import type { Source } from './scale-table'
import type { Plane } from '../picture/pyramid'

/** A point on a straight edge of the empty scene. A hundred or so measure a slip, and show no picture. */
export interface Landmark extends Point {
  /** The direction in which the picture gets brighter, in radians. */
  angle: number
}

const TILES = { across: 14, down: 12 }
const MOST_OF_EACH_KIND = 80
/** Sobel units: four times the step in levels. */
const LEAST_GRADIENT = 56
const PLAIN_GRADIENT = 80
const LEAST_STEP = 5
/** Samples searched on each side of where a landmark should be. */
const REACH = 5
const line: Line = { x: 0, y: 0, dx: 0, dy: 0, count: 2 * (REACH + 2) + 1 }
const steps = new Float32Array(line.count)

/** Landmark tolerances are in these units, which are pixels at 720p. */
export function landmarkUnit(size: Size): number {
  return Math.max(0.8, Math.max(size.width, size.height) / 1280)
}

/** How far along its normal from a point the strongest brightening edge is, or NaN if there is none. */
export function findEdge(sampler: LineSampler, { x, y }: Point, normal: Point, source: Source, coarseness = 1): number {
  const unit = coarseness * landmarkUnit(sampler.size)
  line.dx = normal.x * unit
  line.dy = normal.y * unit
  line.x = x - line.dx * (REACH + 2)
  line.y = y - line.dy * (REACH + 2)
  sampler.readLuma(line, sampler.levelFor(unit), 2, 3 * unit, source)
  const { values } = sampler
  let best = 2
  for (let i = 2; i < line.count - 2; i++) {
    steps[i] = (values[i + 1] + values[i + 2] - values[i - 1] - values[i - 2]) / 2
    if (steps[i] > steps[best]) best = i
  }
  if (best === 2 || best === line.count - 3 || steps[best] < LEAST_STEP + sampler.noise) return NaN
  return unit * (best - REACH - 2 + peakOffset(steps[best - 1], steps[best], steps[best + 1]))
}

function sobel(bytes: Uint8Array, at: number, step: number, sideways: number): number {
  const edge = (centre: number): number => bytes[centre + step] - bytes[centre - step]
  return edge(at - sideways) + 2 * edge(at) + edge(at + sideways)
}

/** The strongest straight edge in each tile that runs along `sideways`, in cells. */
function strongestEdges(
  bytes: Uint8Array,
  plane: Plane,
  step: number,
  sideways: number,
): (Landmark & { strength: number })[] {
  const best = new Map<number, Landmark & { strength: number }>()
  for (let y = 4; y < plane.height - 4; y++) {
    for (let x = 4; x < plane.width - 4; x++) {
      const at = plane.at + y * plane.stride + x
      const gradient = sobel(bytes, at, step, sideways)
      if (Math.abs(gradient) < LEAST_GRADIENT) continue
      const sign = Math.sign(gradient)
      const before = sign * sobel(bytes, at - 2 * sideways, step, sideways)
      const after = sign * sobel(bytes, at + 2 * sideways, step, sideways)
      const strength = Math.min(sign * gradient, before, after)
      const tile =
        Math.floor((y * TILES.down) / plane.height) * TILES.across + Math.floor((x * TILES.across) / plane.width)
      if (strength <= (best.get(tile)?.strength ?? LEAST_GRADIENT)) continue
      const angle = Math.atan2(sobel(bytes, at, plane.stride, 1), sobel(bytes, at, 1, plane.stride))
      best.set(tile, { x: x + 0.5, y: y + 0.5, angle, strength })
    }
  }
  // The keyboard's image is fainter than the keyboard, and tells as much, so all plain edges are alike.
  const merit = ([tile, { strength }]: [number, { strength: number }]): number =>
    Math.min(strength, PLAIN_GRADIENT) + ((tile * 0.618) % 1)
  return [...best]
    .sort((a, b) => merit(b) - merit(a))
    .slice(0, MOST_OF_EACH_KIND)
    .map(([, edge]) => edge)
}

/** Landmarks from the background, of which `plane` is the luma with cells `cell` pixels wide. */
export function pickLandmarks(sampler: LineSampler, bytes: Uint8Array, plane: Plane, cell: number): Landmark[] {
  const rough = [...strongestEdges(bytes, plane, plane.stride, 1), ...strongestEdges(bytes, plane, 1, plane.stride)]
  return rough.flatMap(({ x, y, angle }) => {
    const [nx, ny] = [Math.cos(angle), Math.sin(angle)]
    const offset = findEdge(sampler, { x: x * cell, y: y * cell }, { x: nx, y: ny }, 'background')
    return Number.isNaN(offset) ? [] : [{ x: x * cell + nx * offset, y: y * cell + ny * offset, angle }]
  })
}
