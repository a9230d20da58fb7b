import { clamp, type Point } from '../geometry'
import { cauchy, norm } from '../numbers'
import { LeastSquares } from '../least-squares'
import type { Station } from './trace'

/**
 * A fingertip's silhouette: a cap about (`x`, `y`) on a straight shaft. The shape terms bend the cap from a half
 * circle into whatever this finger is, and are fitted afresh in every frame.
 */
export interface Outline extends Point {
  radius: number
  /** The direction the finger points, in radians. */
  angle: number
  /** How fast the shaft widens away from the tip. */
  taper: number
  /** Above 0 the cap is longer than a half circle, below 0 shorter. */
  length: number
  /** Above 0 its shoulders are square, below 0 it is pointed. */
  bluntness: number
  lopsidedness: number
}

/** The fields of an outline, in their order. */
const UNKNOWNS = 8
const FIRST_SHAPE_TERM = 4
const solver = new LeastSquares(UNKNOWNS)

export function roundOutline({ x, y }: Point, radius: number, pointing: Point): Outline {
  return { x, y, radius, angle: Math.atan2(pointing.y, pointing.x), taper: 0, length: 0, bluntness: 0, lopsidedness: 0 }
}

/** A copy in another place. A spread would give it another hidden class, which slows all the code that reads outlines. */
export function outlineAt(outline: Outline, { x, y }: Point, angle = outline.angle): Outline {
  const { radius, taper, length, bluntness, lopsidedness } = outline
  return { x, y, radius, angle, taper, length, bluntness, lopsidedness }
}

export function axisOf({ angle }: Outline): Point {
  return { x: Math.cos(angle), y: Math.sin(angle) }
}

/** The cap's distance from its centre, in radii, in the direction with this cosine and sine to the axis. */
function capReach(outline: Outline, cos: number, sin: number): number {
  return 1 + cos * cos * (outline.length + 4 * outline.bluntness * sin * sin + 2.6 * outline.lopsidedness * sin)
}

const BEARINGS: Point[][] = []

function halfCircle(steps: number): Point[] {
  return Array.from({ length: steps + 1 }, (_, i) => ({
    x: Math.sin((Math.PI * i) / steps),
    y: -Math.cos((Math.PI * i) / steps),
  }))
}

/**
 * Spreads the stations from one side of the shaft, round the cap, to the other. `perSide` of them cover `shaft` radii
 * on each side.
 */
export function placeStations(outline: Outline, stations: readonly Station[], perSide: number, shaft: number): void {
  const axis = axisOf(outline)
  const capSteps = stations.length - 2 * perSide - 1
  const bearings = (BEARINGS[capSteps] ??= halfCircle(capSteps))
  for (let i = 0; i < stations.length; i++) {
    const onCap = clamp(i - perSide, 0, capSteps)
    const back = (Math.abs(i - perSide - onCap) * shaft) / perSide
    const { x: cos, y: sin } = bearings[onCap]
    const reach = capReach(outline, cos, sin)
    const slope = back > 0 ? 0 : (capReach(outline, cos - 0.01 * sin, sin + 0.01 * cos) - reach) / (0.01 * reach)
    const forward = outline.radius * (reach * cos - back)
    const sideways = outline.radius * (reach + outline.taper * back) * sin
    const length = norm(1, slope)
    const normalForward = (cos + slope * sin) / length
    const normalSideways = (sin - slope * cos) / length
    const station = stations[i]
    station.x = outline.x + forward * axis.x - sideways * axis.y
    station.y = outline.y + forward * axis.y + sideways * axis.x
    station.nx = normalForward * axis.x - normalSideways * axis.y
    station.ny = normalForward * axis.y + normalSideways * axis.x
  }
}

/** How far a point is outside the outline. Leaves in `row` how that distance shrinks with each unknown. */
function distanceOutside(outline: Outline, axis: Point, x: number, y: number, row: Float64Array): number {
  const { radius } = outline
  const forward = (x - outline.x) * axis.x + (y - outline.y) * axis.y
  const sideways = (y - outline.y) * axis.x - (x - outline.x) * axis.y
  const ahead = Math.max(forward, 0)
  const back = Math.max(-forward, 0)
  const out = norm(ahead, sideways) || 1e-6
  const cos = ahead / out
  const sin = sideways / out
  const reach = capReach(outline, cos, sin)
  row[0] = cos * axis.x - sin * axis.y
  row[1] = cos * axis.y + sin * axis.x
  row[2] = reach
  row[3] = (-back * sin) / radius
  row[4] = back / radius
  row[5] = cos * cos
  row[6] = 4 * cos * cos * sin * sin
  row[7] = 2.6 * cos * cos * sin
  return out - radius * reach - outline.taper * back
}

/**
 * Fits the outline to the edges that the stations found; edges further off than `tolerance` pixels count less and less.
 * `roundness` draws the shape terms toward a plain rounded end. Each station's support is scaled by how well it agrees.
 */
export function fitOutline(outline: Outline, stations: readonly Station[], tolerance: number, roundness: number): void {
  for (let round = 3; round >= 0; round--) {
    const axis = axisOf(outline)
    solver.reset()
    for (const station of stations) {
      const { x, y, nx, ny, offset, support } = station
      if (support === 0) continue
      const residual = distanceOutside(outline, axis, x + nx * offset, y + ny * offset, solver.row)
      if (round === 0) station.support *= cauchy(residual, 2 * tolerance)
      else solver.add(residual, support * cauchy(residual, tolerance * round * round))
    }
    if (round === 0) return
    // The unknowns after the radius are solved for in pixels, as so many radii.
    const { radius } = outline
    for (let i = 0; i < FIRST_SHAPE_TERM; i++) solver.pull(i, 0, 0.02)
    solver.pull(4, -outline.taper * radius, roundness)
    solver.pull(5, -outline.length * radius, roundness)
    solver.pull(6, -outline.bluntness * radius, roundness)
    solver.pull(7, -outline.lopsidedness * radius, roundness)
    const change = solver.solve()
    outline.x += change[0]
    outline.y += change[1]
    outline.angle += change[3] / radius
    outline.taper += change[4] / radius
    outline.length += change[5] / radius
    outline.bluntness += change[6] / radius
    outline.lopsidedness += change[7] / radius
    outline.radius = clamp(radius + change[2], 0.6 * radius, 1.6 * radius)
  }
}

const scratchRow = new Float64Array(UNKNOWNS)

/** Negative inside the finger, whose shaft has no end. */
export function distanceFrom(outline: Outline, point: Point): number {
  return distanceOutside(outline, axisOf(outline), point.x, point.y, scratchRow)
}
