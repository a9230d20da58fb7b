import { type Colour, type Line, type LineSampler, RAY_FLOATS, type Scrutiny } from '../scene/line-sampler'

/** Samples beyond the positions searched, at each end of a ray. */
const OVERHANG = 3
export const SILHOUETTE: Scrutiny = { beyond: 1, strictness: 2, leastShare: 0.25 }

/** A place on an outline, and what a ray through it found. */
export interface Station {
  x: number
  y: number
  /** The outward normal. */
  nx: number
  ny: number
  /** Nothing is read further out than this. */
  limit: number
  /** Where the edge is, outward from the station. */
  offset: number
  /** The edge's step, in levels. */
  contrast: number
  /** From 0 to 1: how much it looks like a silhouette. */
  support: number
}

export interface Pass {
  /** The distance between the positions searched, in pixels. */
  step: number
  /** How many positions are searched on each side of a station: at most 7. */
  reach: number
  taps: number
  tapGap: number
  /** The cost of a jump of one position between neighbouring stations. */
  stiffness: number
  /** An edge is the difference between samples this many positions before and after it. */
  span: number
}

export function createStations(count: number): Station[] {
  return Array.from({ length: count }, () => ({
    x: 0,
    y: 0,
    nx: 0,
    ny: 0,
    limit: Infinity,
    offset: 0,
    contrast: 0,
    support: 0,
  }))
}

const line: Line = { x: 0, y: 0, dx: 0, dy: 0, count: 0 }

/** Finds the smooth path of silhouette edges near the stations, and writes it into them. */
export function trace(sampler: LineSampler, stations: readonly Station[], pass: Pass, skin: Colour | null): void {
  for (let ray = 0; ray < stations.length; ray++) readRay(sampler, stations[ray], pass, skin, ray)
  const path = sampler.bestPath(stations.length, 2 * pass.reach + 1, pass.stiffness)
  for (let ray = 0; ray < stations.length; ray++) settle(sampler, stations[ray], pass, ray * RAY_FLOATS, path[ray])
}

function readRay(
  sampler: LineSampler,
  station: Station,
  { step, reach, taps, tapGap, span }: Pass,
  skin: Colour | null,
  ray: number,
): void {
  const level = sampler.levelFor(step)
  line.dx = station.nx * step
  line.dy = station.ny * step
  line.x = station.x - line.dx * (reach + OVERHANG)
  line.y = station.y - line.dy * (reach + OVERHANG)
  line.count = 2 * (reach + OVERHANG) + 1
  sampler.read(line, level, taps, tapGap)
  sampler.judge(OVERHANG - span, OVERHANG + span, 2 * reach + 1, level, taps, SILHOUETTE, skin, ray)
  const last = sampler.sees(station.x, station.y) ? reach + station.limit / step : -1
  for (let p = 2 * reach; p >= 0 && p > last; p--)
    sampler.contrasts[ray * RAY_FLOATS + p] = sampler.supports[ray * RAY_FLOATS + p] = 0
}

/** How far to each side of a sliding station its edge is read. */
export const straddleFor = (radius: number): number => Math.max(1, radius / 12)

/**
 * Leaves in the sampler the evidence for a station's edge at each place along a straight path. `radius` is its
 * finger's.
 */
export function slideStation(
  sampler: LineSampler,
  station: Station,
  radius: number,
  path: Omit<Line, 'x' | 'y'>,
  scrutiny: Scrutiny,
  skin: Colour | null,
): void {
  const level = sampler.levelFor(radius / 12)
  line.dx = path.dx
  line.dy = path.dy
  line.count = path.count
  for (let side = 0; side < 2; side++) {
    const outward = (2 * side - 1) * straddleFor(radius)
    line.x = station.x + station.nx * outward
    line.y = station.y + station.ny * outward
    sampler.read(line, level, 1, 0, side * path.count)
  }
  sampler.judge(0, path.count, path.count, level, 1, scrutiny, skin)
}

/** Climbs from the path to the edge's own peak, which saturation flattens, and takes the centroid of that peak. */
function settle(sampler: LineSampler, station: Station, { step, reach }: Pass, row: number, position: number): void {
  const { contrasts, supports } = sampler
  const last = row + 2 * reach
  let peak = row + position
  station.support = supports[peak]
  for (let climb = 0; climb < 2; climb++) {
    if (peak > row && contrasts[peak - 1] > contrasts[peak]) peak--
    else if (peak < last && contrasts[peak + 1] > contrasts[peak]) peak++
  }
  const foot = 0.5 * contrasts[peak]
  let area = foot + 1e-6
  let moment = 0
  for (let way = -1; way <= 1; way += 2) {
    // A second edge, such as a nail's, begins where the contrast rises again.
    for (
      let at = peak + way;
      at >= row && at <= last && contrasts[at] > foot && contrasts[at] < contrasts[at - way] + 0.3 * foot;
      at += way
    ) {
      area += contrasts[at] - foot
      moment += (contrasts[at] - foot) * (at - peak)
    }
  }
  station.offset = step * (peak - row - reach + moment / area)
  station.contrast = contrasts[peak]
}
