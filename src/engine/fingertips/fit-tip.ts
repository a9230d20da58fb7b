import { across, along, dot, type Upright } from '../directions'
import { clamp, distance, type Point } from '../geometry'
import { peakOffset } from '../numbers'
import { axisOf, fitOutline, type Outline, outlineAt, placeStations } from './outline'
import { ghostShare } from '../scene/ghost'
import type { LineSampler } from '../scene/line-sampler'
import { readSkin } from './skin'
import { createStations, type Pass, type Station, straddleFor, trace } from './trace'

/** A fitted fingertip. */
export interface Fingertip {
  outline: Outline
  /** From 0 to 1: how well edges bear out the weaker side, and the end. */
  quality: number
  /** The same for the end alone, and for the weaker side alone. */
  support: { end: number; side: number }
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
const MOST_TRIES = 3
const WORTH_RETRYING = 0.3
/** In radii. */
const SETTLED = 0.06

const endOf = (outline: Outline): Point => along(outline, axisOf(outline), outline.radius * (1 + outline.length))

/** Where the picture is fine enough to be noisy, each ray is the mean of two. */
function coarsePass(sampler: LineSampler, step: number, stiffness: number, reach = 6): Pass {
  return { step, reach, taps: sampler.levelFor(step) < 2 ? 2 : 1, tapGap: 1.7 * step, stiffness, span: 1 }
}

function supportOfThird(sampler: LineSampler, stations: readonly Station[], third: number): number {
  let support = 0
  let seen = 0
  const last = Math.round(((third + 1) * stations.length) / 3)
  for (let i = Math.round((third * stations.length) / 3); i < last; i++) {
    // What lies outside the picture counts only half against.
    seen += sampler.sees(stations[i].x, stations[i].y) ? 1 : 0.5
    support += stations[i].support
  }
  return support / seen
}

function judge(outline: Outline, { stations }: Layout, sampler: LineSampler): Fingertip {
  const left = supportOfThird(sampler, stations, 0)
  const end = supportOfThird(sampler, stations, 1)
  const right = supportOfThird(sampler, stations, 2)
  let contrast = 0
  for (const station of stations) contrast += station.contrast
  const weakest = Math.min(left, end, right)
  const quality = (weakest + (left + end + right) / 3) / 2
  return { outline, quality, support: { end, side: Math.min(left, right) }, contrast: contrast / stations.length }
}

/** Draws a rough guess onto the silhouette that it is near, or gives null where there is none. */
export function findFingertip(sampler: LineSampler, guess: Outline): Fingertip | null {
  const outline = outlineAt(guess, guess)
  placeStations(outline, ROUGH.stations, ROUGH.perSide, ROUGH.shaft)
  trace(sampler, ROUGH.stations, coarsePass(sampler, outline.radius / 10, 0.05), null)
  fitOutline(outline, ROUGH.stations, outline.radius / 16, 3)
  if (outline.radius < LEAST_RADIUS || judge(outline, ROUGH, sampler).quality < LEAST_ROUGH_QUALITY) return null
  return followFingertip(sampler, outline)
}

function fitOnce(sampler: LineSampler, guess: Outline, reach: number): Fingertip | null {
  const outline = outlineAt(guess, guess)
  placeStations(outline, LONG.stations, LONG.perSide, LONG.shaft)
  trace(sampler, LONG.stations, coarsePass(sampler, outline.radius / 14, 0.06, reach), readSkin(sampler, outline))
  fitOutline(outline, LONG.stations, outline.radius / 24, 0.3)
  return outline.radius < LEAST_RADIUS ? null : judge(outline, LONG, sampler)
}

/** Fits an outline that is already close. A long or lopsided tip is out of reach at first, and each try gets nearer. */
export function followFingertip(sampler: LineSampler, guess: Outline): Fingertip | null {
  let best: Fingertip | null = null
  for (let tries = 0, outline = guess; tries < MOST_TRIES; tries++) {
    const tip = fitOnce(sampler, outline, 6)
    if (!tip || (best && tip.quality < 0.95 * best.quality)) break
    best = tip
    if (tip.quality < WORTH_RETRYING || distance(endOf(outline), endOf(tip.outline)) < SETTLED * outline.radius) break
    outline = tip.outline
  }
  return best
}

/** Fits an outline that should be right as it is, and looks so little aside that the nail's edges are out of reach. */
export function holdFingertip(sampler: LineSampler, guess: Outline): Fingertip | null {
  return fitOnce(sampler, guess, 3)
}

const RIM = createStations(11)

/** Whether an outline is only where a finger was when the background was learned. */
export function isLeftBehind(sampler: LineSampler, outline: Outline): boolean {
  placeStations(outline, RIM, 2, 1.5)
  return ghostShare(sampler, RIM, 1.5 * straddleFor(outline.radius)) > 0.5
}

export function finePass(radius: number, reach = 6): Pass {
  const step = Math.max(0.6, radius / 44)
  return { step, reach, taps: 3, tapGap: Math.max(1, radius / 22), stiffness: 0.03, span: 2 }
}

/** Refits the outline at full resolution. The stations that it returns hold the measured edges until the next call. */
export function sharpen(sampler: LineSampler, outline: Outline): readonly Station[] {
  placeStations(outline, FINE.stations, FINE.perSide, FINE.shaft)
  trace(sampler, FINE.stations, finePass(outline.radius), readSkin(sampler, outline))
  fitOutline(outline, FINE.stations, Math.max(0.4, outline.radius / 70), 0.05)
  return FINE.stations
}

const APEX = createStations(33)
const heights = new Float64Array(APEX.length)
/** In radii: how far below the highest point the outline still counts as the end. */
const END_DEPTH = 0.13
/** In radii: an end this near the cap's centre line is taken to be on it, which is steadier. */
const ROUND_WITHIN = 0.08

/** The outline's end toward the glass. Sideways it is the middle of the last stretch, since a flat end has no peak. */
export function apexOf(outline: Outline, { up, normal }: Upright): Point {
  placeStations(outline, APEX, 1, 0.1)
  const right = across(up)
  let highest = 1
  for (let i = 0; i < APEX.length; i++) {
    heights[i] = APEX[i].x * normal.x + APEX[i].y * normal.y
    if (i > 1 && i < APEX.length - 1 && heights[i] > heights[highest]) highest = i
  }
  const before = heights[highest - 1]
  const after = heights[highest + 1]
  const height = heights[highest] + 0.25 * (after - before) * peakOffset(before, heights[highest], after)
  let sum = 0
  let total = 0
  for (let i = 0; i < APEX.length; i++) {
    const weight = Math.max(0, heights[i] - height + END_DEPTH * outline.radius)
    sum += weight * (APEX[i].x * right.x + APEX[i].y * right.y)
    total += weight
  }
  const aside = sum / total - dot(outline, right)
  const lopsided = aside - clamp(aside, -ROUND_WITHIN * outline.radius, ROUND_WITHIN * outline.radius)
  const below = along(outline, right, lopsided)
  return along(below, up, (height - dot(below, normal)) / dot(up, normal))
}
