import type { Landmark } from '../calibration/types'
import type { Point } from '../geometry'
import { cauchy, median, norm } from '../numbers'
import type { Arena } from './kernels/arena'
import { findEdge, landmarkUnit, pickLandmarks, searchShift } from './landmarks'
import { LeastSquares } from '../least-squares'
import type { Probe } from './probe'
import { EDGE_CELLS, levelWithin, type Pyramid } from './pyramid'
import { along, dot } from '../directions'

/** `moved`: the scene is there, but too far off to correct. `gone`: the camera sees something else. */
export type Registration = 'held' | 'moved' | 'gone'

/** Where the deck meets the glass in the picture, and the direction of the glass. */
export interface Hinge {
  at: Point
  up: Point
}

const FEWEST_LANDMARKS = 16
/** Shares of the landmarks that agree. Two hands and their reflections hide over half of them. */
const DOUBTFUL_SHARE = 0.4
const LOST_SHARE = 0.2
const GLANCE_STEP = 4
const STILL_WITHIN = 0.15
const LOST_AFTER_MS = 700
const SEARCH_EVERY_MS = 100
const SLOW_SEARCH_EVERY_MS = 500
/** As shares of the picture's longer side. */
const LARGEST_CORRECTION = 0.04
const NEAR_SEARCH = 0.02
const WIDE_SEARCH = 0.16
const TURNS_SEARCHED = [0, 1, -1, 2, -2, 3, -3, 4.5, -4.5].map((degrees) => (degrees * Math.PI) / 180)

/** Shift x and y, turn, stretch x and y, keystone x and y, and the lid's angle; each in pixels at the picture's edge. */
const TERMS = 8
const [SHIFT_X, SHIFT_Y, TURN] = [0, 1, 2]
const LID = 7
const solver = new LeastSquares(TERMS)

function sumOfTerms(rows: Float64Array, at: number, terms: Float64Array): number {
  let sum = 0
  for (let term = 0; term < TERMS; term++) sum += rows[at + term] * terms[term]
  return sum
}

/** Measures how the picture has slipped, against landmarks in the static scene. */
export class Drift {
  registration: Registration = 'held'
  /** Whether the last update found the landmarks. */
  isLocked = false
  private landmarks: readonly Landmark[] = []
  private hits: number[] = []
  private found = new Float64Array(0)
  /** For each landmark, how far each term moves it across its edge, and then along it. */
  private rows = new Float64Array(0)
  private terms: Float64Array = new Float64Array(TERMS)
  private readonly fit = new Float64Array(TERMS)
  private heldMs: number | null = null
  private searchedMs = -Infinity
  private searches = 0
  private readonly level: number
  private readonly span: number

  constructor(
    private readonly arena: Arena,
    private readonly probe: Probe,
    private readonly now: Pyramid,
    private readonly known: Pyramid,
  ) {
    this.level = levelWithin(probe.size, EDGE_CELLS)
    this.span = Math.max(probe.size.width, probe.size.height)
  }

  get isAnchored(): boolean {
    return this.landmarks.length > 0
  }

  get shift(): Point {
    return { x: this.terms[SHIFT_X], y: this.terms[SHIFT_Y] }
  }

  /** Makes the scene as it is now the reference. */
  anchorHere(): void {
    this.anchorTo(pickLandmarks(this.probe, this.arena.bytes, this.known.levels[this.level].y, 2 ** this.level))
  }

  /** With `sameScene` they are some of the present landmarks, and the slip measured so far still holds. */
  anchorTo(landmarks: readonly Landmark[], hinge: Hinge | null = null, sameScene = false): void {
    this.landmarks = landmarks.length >= FEWEST_LANDMARKS ? landmarks : []
    this.hits = this.landmarks.map(() => 0)
    this.found = new Float64Array(this.landmarks.length)
    this.rows = new Float64Array(2 * TERMS * this.landmarks.length)
    this.landmarks.forEach((mark, i) => {
      const [nx, ny] = [Math.cos(mark.angle), Math.sin(mark.angle)]
      this.writeRow(mark, nx, ny, hinge, this.rows, 2 * TERMS * i)
      this.writeRow(mark, -ny, nx, hinge, this.rows, 2 * TERMS * i + TERMS)
    })
    if (!sameScene) this.terms.fill(0)
    this.isLocked = false
    this.registration = 'held'
    this.restartClock()
  }

  restartClock(): void {
    this.heldMs = null
    this.searchedMs = -Infinity
    this.searches = 0
  }

  /** The landmarks that have held still: not screen content, a face or a hand. */
  steadyLandmarks(): Landmark[] {
    const most = Math.max(...this.hits)
    return this.landmarks.filter((_, i) => this.hits[i] >= 0.4 * most)
  }

  /** Where a point on the glass was in the reference picture. */
  undo(point: Point): Point {
    const back = (guess: Point): Point => along(point, this.displacement(guess, this.terms), -1)
    return back(back(point))
  }

  /** A glance at a few landmarks, cheap enough for every frame: a mirror shakes at the very moment of a touch. */
  seemsToHaveMoved(): boolean {
    if (!this.isLocked) return this.isAnchored
    const shifts: number[][] = [[], []]
    for (let i = 0; i < this.landmarks.length; i += GLANCE_STEP) this.sortShift(i, this.measure(i, this.terms), shifts)
    const unit = landmarkUnit(this.probe.size)
    return shifts.some((offsets) => offsets.length < 3 || Math.abs(median(offsets)) > STILL_WITHIN * unit)
  }

  update(timeMs: number): void {
    if (!this.isAnchored) return
    let share = this.register(this.terms)
    if (share < DOUBTFUL_SHARE) share = this.search(timeMs, share)
    else this.searches = 0
    this.heldMs ??= timeMs
    // Once lost, it takes a clear match to be sure of the scene again.
    this.isLocked = share >= (this.registration === 'gone' ? (LOST_SHARE + DOUBTFUL_SHARE) / 2 : LOST_SHARE)
    if (this.isLocked) {
      this.heldMs = timeMs
      this.registration = norm(this.terms[SHIFT_X], this.terms[SHIFT_Y]) > LARGEST_CORRECTION * this.span ? 'moved' : 'held'
    } else if (timeMs - this.heldMs > LOST_AFTER_MS) this.registration = 'gone'
  }

  /** One near search at once, then one wide search at a time, each at another turn. */
  private search(timeMs: number, share: number): number {
    const wait = this.searches <= TURNS_SEARCHED.length ? SEARCH_EVERY_MS : SLOW_SEARCH_EVERY_MS
    if (this.searches > 1 && timeMs - this.searchedMs < wait) return share
    const near = this.searches++ === 0
    this.searchedMs = timeMs
    const guess = near ? this.terms.slice() : new Float64Array(TERMS)
    if (!near) guess[TURN] = (TURNS_SEARCHED[(this.searches - 2) % TURNS_SEARCHED.length] * this.span) / 2
    const placed = this.landmarks.map((mark) => ({ ...along(mark, this.displacement(mark, guess), 1), angle: mark.angle }))
    const cell = 2 ** this.level
    const reach = Math.ceil(((near ? NEAR_SEARCH : WIDE_SEARCH) * this.span) / cell)
    const shift = searchShift(this.arena.bytes, this.now.levels[this.level].y, cell, placed, reach)
    guess[SHIFT_X] += shift.x
    guess[SHIFT_Y] += shift.y
    for (let i = 0; i < 3; i++) this.register(guess, 0)
    const better = this.register(guess)
    if (better < Math.max(LOST_SHARE, 1.3 * share)) return share
    this.terms = guess
    return better
  }

  /** Fits the terms to the edges near where they put the landmarks, and keeps the fit if at least `enough` of those agree. */
  private register(terms: Float64Array, enough = LOST_SHARE): number {
    const { landmarks, found, rows, fit, probe } = this
    const unit = landmarkUnit(probe.size)
    const shifts: number[][] = [[0], [0]]
    for (let i = 0; i < landmarks.length; i++) {
      const offset = this.measure(i, terms)
      found[i] = sumOfTerms(rows, 2 * TERMS * i, terms) + offset
      this.sortShift(i, offset, shifts)
    }
    fit.set(terms)
    for (const term of [SHIFT_X, SHIFT_Y]) fit[term] += median(shifts[term])
    // A mirror that turns does more than shift the picture, and the more so the further it turns.
    const bend = 0.3 * unit + 0.1 * norm(fit[SHIFT_X], fit[SHIFT_Y])
    const residual = (i: number): number => found[i] - sumOfTerms(rows, 2 * TERMS * i, fit)
    for (const tolerance of [1.2, 0.45]) {
      solver.reset()
      for (let i = 0; i < landmarks.length; i++) {
        if (Number.isNaN(found[i])) continue
        for (let term = 0; term < TERMS; term++) solver.row[term] = rows[2 * TERMS * i + term]
        const weight = cauchy(residual(i), tolerance * unit)
        solver.add(found[i], weight * weight)
      }
      for (let term = 0; term < TERMS; term++) {
        if (term <= TURN) solver.pull(term, fit[term], 0.01)
        else solver.pull(term, 0, ((0.4 * unit) / (term === LID ? 3 * unit : bend)) ** 2)
      }
      fit.set(solver.solve())
    }
    let agreeing = 0
    for (let i = 0; i < landmarks.length; i++) {
      if (!(Math.abs(residual(i)) < 0.8 * unit)) continue
      agreeing++
      if (terms === this.terms) this.hits[i]++
    }
    if (agreeing >= enough * landmarks.length) terms.set(fit)
    return agreeing / landmarks.length
  }

  /** Files a landmark's offset as a shift in x or in y, whichever it says more about. */
  private sortShift(index: number, offset: number, shifts: number[][]): void {
    if (Number.isNaN(offset)) return
    const nx = this.rows[2 * TERMS * index]
    const ny = this.rows[2 * TERMS * index + 1]
    if (Math.abs(nx) > Math.abs(ny)) shifts[SHIFT_X].push(offset / nx)
    else shifts[SHIFT_Y].push(offset / ny)
  }

  /** How far across its edge a landmark is from where the terms put it; NaN if it is not to be seen. */
  private measure(index: number, terms: Float64Array): number {
    const { rows, probe } = this
    const row = 2 * TERMS * index
    const nx = rows[row]
    const ny = rows[row + 1]
    const ahead = sumOfTerms(rows, row, terms)
    const aside = sumOfTerms(rows, row + TERMS, terms)
    const x = this.landmarks[index].x + nx * ahead - ny * aside
    const y = this.landmarks[index].y + ny * ahead + nx * aside
    return probe.sees(x, y) ? findEdge(probe, x, y, nx, ny, 'picture') : NaN
  }

  private displacement(point: Point, terms: Float64Array): Point {
    const component = (nx: number, ny: number): number => {
      this.writeRow(point, nx, ny, null, solver.row, 0)
      return sumOfTerms(solver.row, 0, terms)
    }
    return { x: component(1, 0), y: component(0, 1) }
  }

  /** How far each term moves a point along (`nx`, `ny`). */
  private writeRow(point: Point, nx: number, ny: number, hinge: Hinge | null, row: Float64Array, at: number): void {
    const x = (2 * point.x - this.probe.size.width) / this.span
    const y = (2 * point.y - this.probe.size.height) / this.span
    row[at] = nx
    row[at + 1] = ny
    row[at + 2] = ny * x - nx * y
    row[at + 3] = nx * x
    row[at + 4] = ny * y
    row[at + 5] = (nx * x + ny * y) * x
    row[at + 6] = (nx * x + ny * y) * y
    row[at + LID] = 0
    if (!hinge) return
    // Tilting the lid moves the keyboard one way and its reflection the other, and leaves the glass where it is.
    const { up } = hinge
    const fromHinge = (4 * (dot(point, up) - dot(hinge.at, up))) / this.span
    row[at + LID] = (nx * up.x + ny * up.y) * fromHinge * Math.abs(fromHinge)
  }
}
