import type { Point } from '../geometry'
import { fitOutline, type Outline, placeStations } from './outline'
import type { Probe } from './probe'
import { dot } from '../directions'
import { createStations, type Station, trace } from './trace'

/** A fitted fingertip. */
export interface Fingertip {
  outline: Outline
  /** From 0 to 1: how well edges bear out the weaker side, and the end. */
  quality: number
  /** The mean step across the silhouette, in levels. */
  contrast: number
}

interface Layout {
  stations: Station[]
  perSide: number
  /** In radii. */
  shaft: number
}

const ROUGH: Layout = { stations: createStations(17), perSide: 3, shaft: 0.9 }
const LONG: Layout = { stations: createStations(25), perSide: 6, shaft: 2.4 }
const FINE: Layout = { stations: createStations(31), perSide: 4, shaft: 1 }
const LEAST_ROUGH_QUALITY = 0.18
const LEAST_RADIUS = 3

function judge(outline: Outline, { stations }: Layout, probe: Probe): Fingertip {
  // Left, end and right.
  const support = [0, 0, 0]
  const seen = [0, 0, 0]
  let contrast = 0
  stations.forEach((station, i) => {
    const part = Math.floor((3 * (i + 0.5)) / stations.length)
    // What lies outside the picture counts only half against.
    seen[part] += probe.sees(station.x, station.y) ? 1 : 0.5
    support[part] += station.support
    contrast += station.contrast
  })
  const [left, end, right] = support.map((sum, part) => sum / seen[part])
  const weakest = Math.min(left, end, right)
  return { outline, quality: (weakest + (left + end + right) / 3) / 2, contrast: contrast / stations.length }
}

/** Draws a rough guess onto the silhouette that it is near, or gives null where there is none. */
export function findFingertip(probe: Probe, guess: Outline): Fingertip | null {
  const outline = { ...guess }
  placeStations(outline, ROUGH.stations, ROUGH.perSide, ROUGH.shaft)
  trace(probe, ROUGH.stations, { step: outline.radius / 10, reach: 6, taps: 1, tapGap: 0, stiffness: 0.05, span: 1 })
  fitOutline(outline, ROUGH.stations, outline.radius / 16, 3)
  if (outline.radius < LEAST_RADIUS || judge(outline, ROUGH, probe).quality < LEAST_ROUGH_QUALITY) return null
  placeStations(outline, LONG.stations, LONG.perSide, LONG.shaft)
  trace(probe, LONG.stations, { step: outline.radius / 14, reach: 6, taps: 1, tapGap: 0, stiffness: 0.06, span: 1 })
  fitOutline(outline, LONG.stations, outline.radius / 24, 0.5)
  return outline.radius < LEAST_RADIUS ? null : judge(outline, LONG, probe)
}

export function finePass(radius: number): Parameters<typeof trace>[2] {
  const step = Math.max(0.6, radius / 44)
  return { step, reach: 6, taps: 3, tapGap: Math.max(1, radius / 22), stiffness: 0.03, span: 2 }
}

/** Refits the outline at full resolution. The stations that it returns hold the measured edges until the next call. */
export function sharpen(probe: Probe, outline: Outline): readonly Station[] {
  placeStations(outline, FINE.stations, FINE.perSide, FINE.shaft)
  trace(probe, FINE.stations, finePass(outline.radius))
  fitOutline(outline, FINE.stations, Math.max(0.4, outline.radius / 70), 0.05)
  return FINE.stations
}

const APEX = createStations(45)

/** The point of the outline that is furthest along `up`. */
export function apexOf(outline: Outline, up: Point): Point {
  placeStations(outline, APEX, 1, 0.1)
  const highest = APEX.reduce((best, station) => (dot(station, up) > dot(best, up) ? station : best))
  // Across `up` the highest point of a flat end wanders, so that coordinate is the cap's centre's.
  const height = dot(highest, up) - dot(outline, up)
  return { x: outline.x + up.x * height, y: outline.y + up.y * height }
}
