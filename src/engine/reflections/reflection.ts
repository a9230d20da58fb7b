import type { Point } from '../geometry'
import { cauchy, norm, peakOffset } from '../numbers'
import { finePass } from '../fingertips/fit-tip'
import { LeastSquares } from '../least-squares'
import type { GapGuess } from '../fingertips/types'
import { axisOf, type Outline, outlineAt, placeStations } from '../fingertips/outline'
import { type Colour, MOST_SAMPLES, type LineSampler, type Scrutiny } from '../scene/line-sampler'
import { across, along, dot, type Upright } from '../directions'
import { readSkin } from '../fingertips/skin'
import { createStations, slideStation, type Station, straddleFor, trace } from '../fingertips/trace'

/** A fingertip, and the direction in which its reflection is looked for. */
export interface Facing extends Upright {
  outline: Outline
  apex: Point
}

export interface Reflection {
  /** From the tip to the reflection's tip. A finger pressed flat gives a little under 0. */
  gap: number
  sigma: number
  /** How far the reflection lies to the side, at the middle of the finger's end. */
  sideways: number
  /** From 0 to 1. */
  support: number
  contrast: number
}

/** Closer to the finger than this, in radii, an edge is the finger's own. */
const CLEARANCE = 0.12
/** Screen content lies over a reflection, so less is asked of it than of a finger. */
const SCRUTINY: Scrutiny = { beyond: 0, strictness: 1, leastShare: 0.35 }
/** How far behind the tip, in radii, a nail can begin; and how good a nearer peak must be to be preferred. */
const NAIL_DEPTH = 0.6
const FIRST_PEAK_SHARE = 0.8
const SWEEP = createStations(17)
const MIRRORED = createStations(31)
const scores = new Float32Array(MOST_SAMPLES / 2)
const likely = new Float32Array(MOST_SAMPLES / 2)
const weights = new Float32Array(MOST_SAMPLES / 2)
const depths = new Float64Array(MIRRORED.length)
const solver = new LeastSquares(4)
/** The reflection's swelling (blur moves a dim edge), its lean, its shift sideways, and its shift along `up`. */
const fit = new Float64Array(4)

/** How far behind the apex a point is, along `up`. */
export function depthOf({ x, y }: Point, { apex, up, normal }: Facing): number {
  return (apex.x * normal.x + apex.y * normal.y - (x * normal.x + y * normal.y)) / (up.x * normal.x + up.y * normal.y)
}

/** Puts in `images` those of some stations in a mirror that lies `gap / 2` beyond the apex. */
function mirror(stations: readonly Station[], images: readonly Station[], facing: Facing, gap: number): void {
  const { up, normal } = facing
  const [slant, glass] = [dot(up, normal), dot(facing.apex, normal)]
  for (let i = 0; i < stations.length; i++) {
    const { x, y, nx, ny } = stations[i]
    const image = images[i]
    const travel = gap + 2 * ((glass - (x * normal.x + y * normal.y)) / slant)
    const turn = (2 * (nx * up.x + ny * up.y)) / slant
    const length = norm(nx - turn * normal.x, ny - turn * normal.y)
    image.x = x + up.x * travel
    image.y = y + up.y * travel
    image.nx = (nx - turn * normal.x) / length
    image.ny = (ny - turn * normal.y) / length
    image.limit = travel
  }
}

/** Never near 0: a plain reflection must win over a width that is another finger's. */
function plausibility(gap: number, { expected, wasTouching }: GapGuess, radius: number): number {
  if (!expected) return 1
  const byWidth = cauchy(gap - expected.gap, 2 * expected.sigma + 0.15 * radius)
  const byHistory = wasTouching ? cauchy(gap + 0.05 * radius, 0.2 * radius) : 0
  return 0.62 + 0.38 * Math.max(wasTouching ? 0.7 * byWidth : byWidth, byHistory)
}

/**
 * Slides the mirrored outline away from the tip, and gives the gap at which the most edges lie under it.
 * Summing round the outline finds a reflection that is too faint to see at any one place.
 */
export function sweep(
  sampler: LineSampler,
  facing: Facing,
  guess: GapGuess,
  skin: Colour | null,
): { gap: number; support: number } {
  const { outline, up } = facing
  const { radius } = outline
  const step = Math.max(radius / 12, (guess.most - guess.least) / (scores.length - 1))
  const count = Math.max(3, Math.floor((guess.most - guess.least) / step) + 1)
  const path = { dx: up.x * step, dy: up.y * step, count }
  const straddle = straddleFor(radius)
  scores.fill(0)
  weights.fill(0)
  placeStations(outline, SWEEP, 2, 0.7)
  mirror(SWEEP, SWEEP, facing, guess.least)
  for (const station of SWEEP) {
    // The shoulders and the end fix the gap; the sides only confirm it.
    const weight = 0.4 + Math.abs(station.nx * up.x + station.ny * up.y)
    slideStation(sampler, station, radius, path, SCRUTINY, skin)
    for (let i = 0; i < count; i++) {
      if (station.limit + i * step < straddle + CLEARANCE * radius) continue
      scores[i] += weight * sampler.supports[i]
      weights[i] += weight
    }
  }
  let highest = 0
  for (let i = 0; i < count; i++) {
    scores[i] /= weights[i] + 1
    likely[i] = scores[i] * plausibility(guess.least + i * step, guess, radius)
    if (likely[i] > likely[highest]) highest = i
  }
  // The image of the nail can fit better than the reflection's own edge, but the edge always comes first.
  let best = highest
  for (let i = highest - 1; i >= 0 && (highest - i) * step < NAIL_DEPTH * radius; i--) {
    if (
      likely[i] > FIRST_PEAK_SHARE * likely[highest] &&
      scores[i] >= scores[i + 1] &&
      (i === 0 || scores[i] > scores[i - 1])
    )
      best = i
  }
  const between = best > 0 && best < count - 1 ? peakOffset(scores[best - 1], scores[best], scores[best + 1]) : 0
  return { gap: guess.least + (best + between) * step, support: likely[highest] }
}

/** The colour of the reflection's own skin, behind its nail, if it lies at about this gap. */
function reflectedSkin(sampler: LineSampler, facing: Facing, gap: number): Colour {
  const { outline, up, normal } = facing
  const axis = axisOf(outline)
  const { x, y } = along(axis, up, (-2 * dot(axis, normal)) / dot(up, normal))
  const centre = along(outline, up, gap + 2 * depthOf(outline, facing))
  return readSkin(sampler, outlineAt(outline, centre, Math.atan2(y, x)))
}

/** Matches each measured edge of the finger with its own image, so that no fingertip shape is assumed. */
export function fitReflection(
  sampler: LineSampler,
  edges: readonly Station[],
  facing: Facing,
  roughGap: number,
  least: number,
): Reflection {
  const { outline, up } = facing
  const { radius } = outline
  const skin = reflectedSkin(sampler, facing, roughGap)
  // Near the glass, taking the nail's image for the tip's would lose the touch; knowing the skin's colour tells them
  // apart.
  const nearer = { least: Math.max(least, roughGap - NAIL_DEPTH * radius), most: roughGap + 0.2 * radius }
  const gap = roughGap > 0.08 * radius && roughGap < 1.5 * radius ? sweep(sampler, facing, nearer, skin).gap : roughGap
  const pass = finePass(radius, 7)
  const right = across(up)
  mirror(edges, MIRRORED, facing, gap)
  for (let i = 0; i < edges.length; i++) {
    const steepness = Math.max(0.3, edges[i].nx * up.x + edges[i].ny * up.y)
    MIRRORED[i].limit = (MIRRORED[i].limit - 2 * pass.span * pass.step) / steepness
    depths[i] = depthOf(edges[i], facing) / radius
  }
  trace(sampler, MIRRORED, pass, skin)

  const tolerance = Math.max(0.5, radius / 70)
  fit.fill(0)
  let support = 0
  let contrast = 0
  let spread = 0
  for (let round = 4; round >= 1; round--) {
    solver.reset()
    support = contrast = spread = 0
    let total = 0
    for (let i = 0; i < edges.length; i++) {
      const edge = edges[i]
      const image = MIRRORED[i]
      const { row } = solver
      row[0] = 1
      row[2] = image.nx * right.x + image.ny * right.y
      row[1] = row[2] * depths[i]
      row[3] = image.nx * up.x + image.ny * up.y
      const apart = image.offset - edge.offset
      const residual = apart - fit[0] - fit[1] * row[1] - fit[2] * row[2] - fit[3] * row[3]
      const clear = image.limit > 2 * pass.step ? 1 : 0
      const weight = clear * image.support * edge.support * cauchy(residual, tolerance * round)
      solver.add(apart, weight)
      support += image.support * cauchy(residual, 2 * tolerance)
      contrast += image.contrast
      spread += weight * residual * residual
      total += weight
    }
    solver.pull(0, 0, 1)
    solver.pull(1, 0, 0.1)
    solver.pull(2, 0, 0.05)
    solver.pull(3, 0, 0.001)
    fit.set(solver.solve())
    spread = Math.sqrt((spread + tolerance ** 2) / (total + 1))
  }
  return {
    gap: gap + fit[3] - fit[0],
    sigma: spread / Math.sqrt(solver.lastWeight),
    sideways: fit[2] + (fit[1] * depthOf(outline, facing)) / radius,
    support: support / edges.length,
    contrast: contrast / edges.length,
  }
}
