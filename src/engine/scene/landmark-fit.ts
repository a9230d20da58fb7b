import { DEGREE, LID, type Movement, noMovement, TERMS } from '../camera/movement'
import { distance, type Point } from '../geometry'
import { LeastSquares } from '../least-squares'
import { cauchy, norm } from '../numbers'
import { type Explanation, EXPLANATIONS } from './explanations'
import type { LandmarkModel } from './landmark-model'
import { landmarkUnit } from './landmarks'

/** The share of the landmarks in the picture that agree with a movement; and that of the upright and the level ones. */
export interface Agreement {
  share: number
  weaker: number
  stronger: number
}

export const FEWEST_LANDMARKS = 16
/** In landmark units. */
const AGREES_WITHIN = 0.8
const EDGE_ERROR = 0.3
/** No real deck is flat, so each degree that the lid moves adds this much to the error. */
const DECK_ERROR = 0.04
const SLOPES_HOLD_WITHIN = 2
const TOLERANCES = [3, 1.2, 0.6, 0.45]
/** A small change in each term, from which its effect on each landmark is worked out. */
const NUDGES = [1e-4, 1e-4, 1e-4, 1e-4, 1e-3, 0.1, 0.1, 0.1, 0.01, 0.01, 0.01]
const [edges, solver] = [new LeastSquares(TERMS), new LeastSquares(TERMS)]

export const scoreOf = ({ share, weaker }: Agreement): number => (share + weaker) / 2

/** Fits a movement to how far the landmarks are, across their edges, from where it put them. */
export class LandmarkFit {
  /** The standard error of the standoff in the last fit, in millimetres. */
  standoffErrorMm = 0
  private readonly slopes: Float64Array
  private slopesAt: readonly Point[] | null = null
  private readonly unit: number

  constructor(readonly model: LandmarkModel) {
    this.slopes = new Float64Array(TERMS * model.landmarks.length)
    this.unit = landmarkUnit(model.size)
  }

  /** An offset is NaN where no edge was found. */
  refine(movement: Movement, places: readonly Point[], offsets: Float32Array, rest: Movement | null): Movement {
    const { slopes, unit, model } = this
    this.measureSlopes(movement, places)
    const step = noMovement()
    const left = (i: number): number => {
      let offset = offsets[i]
      for (let term = 0; term < TERMS; term++) offset -= slopes[TERMS * i + term] * step[term]
      return offset
    }
    const explanations = rest || !model.viewpoint ? EXPLANATIONS.inPlace : EXPLANATIONS.any
    const toRest = movement.map((value, term) => (rest?.[term] ?? 0) - value)
    const edgeError = unit * norm(EDGE_ERROR, (DECK_ERROR * toRest[LID]) / DEGREE)
    const solveFor = ({ firmness, room, rarity }: Explanation): number => {
      solver.copy(edges)
      for (let term = 0; term < TERMS; term++) solver.pull(term, toRest[term], firmness[term])
      step.set(solver.solve())
      // Twice the negative logarithm of its probability: the misfit, and the price of the freedom that it used.
      return solver.misfit + solver.logDeterminant + room + rarity
    }
    for (const tolerance of TOLERANCES) {
      edges.reset()
      for (let i = 0; i < offsets.length; i++) {
        if (Number.isNaN(offsets[i])) continue
        for (let term = 0; term < TERMS; term++) edges.row[term] = slopes[TERMS * i + term]
        edges.add(offsets[i], (cauchy(left(i), tolerance * unit) / edgeError) ** 2)
      }
      const costs = explanations.map(solveFor)
      solveFor(explanations[costs.indexOf(Math.min(...costs))])
    }
    this.standoffErrorMm = 1 / Math.sqrt(solver.lastWeight)
    return movement.map((value, term) => value + step[term])
  }

  agrees(offset: number): boolean {
    return Math.abs(offset) < AGREES_WITHIN * this.unit
  }

  /**
   * Keys repeat and edges are long, so a wrong movement can have most landmarks with it, but not most of both kinds.
   */
  agreement(places: readonly Point[], offsets: Float32Array): Agreement {
    const { size, normals } = this.model
    const [agreeing, counts] = [Float32Array.of(0, 0), Float32Array.of(0, 0)]
    places.forEach(({ x, y }, i) => {
      const kind = Number(Math.abs(normals[i].x) > Math.abs(normals[i].y))
      // One that has left the picture counts only a little against.
      counts[kind] += x > 0 && y > 0 && x < size.width && y < size.height ? 1 : 0.25
      if (this.agrees(offsets[i])) agreeing[kind]++
    })
    const share = (agreeing[0] + agreeing[1]) / (counts[0] + counts[1])
    const shares = counts.map((count, kind) => (count >= FEWEST_LANDMARKS / 2 ? agreeing[kind] / count : share))
    return { share, weaker: Math.min(...shares), stronger: Math.max(...shares) }
  }

  private measureSlopes(movement: Movement, places: readonly Point[]): void {
    const { slopesAt, model, slopes } = this
    if (slopesAt?.every((place, i) => distance(place, places[i]) < SLOPES_HOLD_WITHIN * this.unit)) return
    this.slopesAt = places
    NUDGES.forEach((nudge, term) => {
      model.placesAfter(movement.with(term, movement[term] + nudge)).forEach(({ x, y }, i) => {
        const normal = model.normals[i]
        slopes[TERMS * i + term] = ((x - places[i].x) * normal.x + (y - places[i].y) * normal.y) / nudge
      })
    })
  }
}
