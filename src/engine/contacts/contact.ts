import { along, dot } from '../directions'
import { distance, type Point } from '../geometry'
import { cauchy, norm } from '../numbers'
import type { Reading } from './locate'
import { Smoother } from './smoother'
import { contactHeights } from './thresholds'
import type { FingerState, Tuning } from './types'

/*
 *            below downMm         faster than MOVING
 *   hover ───────────────▶ down ◀───────────────────▶ move
 *     ▲                     │                           │
 *     └──── above upMm ─────┴───────────────────────────┘
 */
const MOVING_MM_PER_S = 12
/** A touch gets the benefit of the doubt up to here, and none begins on a height that is more doubtful than this. */
const MOST_BENEFIT_MM = 2.5
const MOST_DOUBT_MM = 1.2
/** The height that a touch reads as when the nail is taken for the tip. */
const NAIL_MM = 2.2
const LEAVING_MM = 0.35
const VANISHING_MS = 38
const VANISHING_BELOW_MM_PER_S = 200
/** How fast a finger may stray from its path. */
const SURPRISE_MM_PER_S = 90

function lands({ heightMm, heightDoubtMm, unseenMm, basis }: Reading, downMm: number): boolean {
  return heightMm < downMm + unseenMm && heightDoubtMm < MOST_DOUBT_MM && (basis === 'reflection' || basis === 'width')
}

/** One finger, followed from frame to frame. Positions are in millimetres. */
export class Contact {
  state: FingerState = 'hover'
  position: Point
  velocity: Point = { x: 0, y: 0 }
  landedMs = 0
  private isLeaving = false
  private smoothers: Record<'x' | 'y', Smoother> | null = null

  constructor(
    readonly id: number,
    public reading: Reading,
    public seenMs: number,
  ) {
    this.position = reading.hovering
  }

  get isTouching(): boolean {
    return this.state !== 'hover'
  }

  /** Where it should be by now. */
  predict(timeMs: number): Point {
    const seconds = this.isTouching ? Math.min(timeMs - this.seenMs, 100) / 1000 : 0
    return along(this.position, this.velocity, seconds)
  }

  /**
   * For a frame in which it was not found. It has lifted, rather than been lost, if it was last seen rising, or if it
   * was at rest, is plainly gone, and frames are so far apart that it could rise out of sight between two of them.
   */
  miss(timeMs: number, frameMs: number): void {
    const couldVanish = frameMs >= VANISHING_MS && timeMs - this.seenMs < 1.5 * frameMs && this.reading.track.hasLeft
    this.isLeaving ||= couldVanish && norm(this.velocity.x, this.velocity.y) < VANISHING_BELOW_MM_PER_S
    if (!this.isLeaving) return
    this.state = 'hover'
    this.reading.track.isTouching = false
  }

  see(reading: Reading, timeMs: number, tuning: Tuning): void {
    const { downMm, upMm } = contactHeights(tuning.sensitivity)
    const { heightMm } = reading
    const touching = this.isTouching ? this.staysDown(reading, upMm) : lands(reading, downMm)
    const landed = touching && !this.isTouching
    reading.track.isTouching = touching
    // A finger on its way up is placed badly, and would jump just as it lets go.
    const isLeaving = touching && !landed && heightMm > LEAVING_MM && heightMm > this.reading.heightMm + LEAVING_MM
    const place = isLeaving
      ? this.position
      : !touching
        ? reading.hovering
        : landed
          ? reading.touching
          : this.weigh(reading, timeMs)
    this.isLeaving = isLeaving && heightMm > downMm
    // A hovering finger is placed less well, so a touch starts afresh.
    if (landed || !this.smoothers)
      this.smoothers = { x: new Smoother(tuning.smoothing), y: new Smoother(tuning.smoothing) }
    const { smoothers } = this
    if (landed) this.landedMs = timeMs
    const before = this.position
    const seconds = (timeMs - this.seenMs) / 1000
    const speed = landed ? 0 : norm(this.velocity.x, this.velocity.y)
    const x = smoothers.x.smooth(place.x, reading.accuracyMm.x, speed, timeMs)
    const y = smoothers.y.smooth(place.y, reading.accuracyMm.y, speed, timeMs)
    this.position = { x, y }
    const steady = landed || seconds <= 0
    this.velocity = steady ? { x: 0, y: 0 } : { x: (x - before.x) / seconds, y: (y - before.y) / seconds }
    this.state = !touching
      ? 'hover'
      : !steady && distance(before, this.position) > MOVING_MM_PER_S * seconds
        ? 'move'
        : 'down'
    this.reading = reading
    this.seenMs = timeMs
  }

  private staysDown({ heightMm, heightDoubtMm, unseenMm, isFaint }: Reading, upMm: number): boolean {
    const needsSecondLook = isFaint && heightMm < NAIL_MM && this.reading.heightMm < upMm
    return needsSecondLook || heightMm - Math.min(1.5 * heightDoubtMm, MOST_BENEFIT_MM) < upMm + unseenMm
  }

  /**
   * A smeared frame gives the direction from the camera well and the distance badly, so the distance leans on the path
   * so far.
   */
  private weigh({ touching, doubt }: Reading, timeMs: number): Point {
    const error = norm(doubt.x, doubt.y) || 1e-9
    const away = { x: doubt.x / error, y: doubt.y / error }
    const expected = dot(this.predict(timeMs), away)
    const surprise = (SURPRISE_MM_PER_S * (timeMs - this.seenMs)) / 1000 + Math.abs(expected - dot(this.position, away))
    return along(touching, away, (1 - cauchy(error, surprise + 1e-3)) * (expected - dot(touching, away)))
  }
}
