import { type Disc, distance, type Point } from '../geometry'
import { Interval } from '../interval'
import type { OpenCv } from '../opencv'
import { FINGER } from '../picture/kernels/covers'
import { EDGE_CELLS, levelWithin } from '../picture/pyramid'
import type { PictureStage, Shot } from '../picture/stage'
import type { Lap } from '../stopwatch'
import { Background } from './background'
import { GhostWatch } from './ghost'
import { HandMask } from './hand-mask'
import { FEWEST_LANDMARKS } from './landmark-fit'
import { LandmarkModel, type Viewpoint } from './landmark-model'
import { type Landmark, pickLandmarks } from './landmarks'
import { LineSampler } from './line-sampler'
import { Matcher } from './matcher'
import { type Footing, Registration } from './registration'
import { chromaWeightFor, type FingerModel } from './skin-model'

/** How a frame differs from the scene without hands. */
export interface SceneView {
  /** The share of the picture that is not background. */
  foreground: number
  /** Something is in view, or a finger was a moment ago. */
  isBusy: boolean
  /** Whether to look for fingers: the scene is learned, in its place, and busy. */
  maySearch: boolean
}

/** The fingers that were last seen plainly, as discs that cover them and their reflections. */
export interface Hand {
  tip: Disc
  tips: readonly Point[]
  discs: () => readonly Disc[]
  timeMs: number
}

/** With less foreground than this share of the picture, nothing is in view. */
export const LEAST_FOREGROUND = 0.002
/** The background is learned for this long before fingers are looked for. */
const WARM_UP_MS = 250
const REGISTER_EVERY_MS = 200
/** A hand is kept out of the background for this long after its fingertip was last seen. */
const HAND_LINGERS_MS = 500
/** A hand can hide the scene for a moment, so fingers are followed, and nothing is said, through this much doubt. */
const PASSING_DOUBT_MS = 200
/** Landmarks that were picked in use are given up, and picked again, after this long without them. */
const PICK_AGAIN_MS = 700

type Warmth = { name: 'cold' } | { name: 'learning'; sinceMs: number } | { name: 'warm' }
/** Landmarks are `confirmed` as this rig's if they came with the calibration, or a finger has touched among them. */
type Anchor = 'wanted' | 'provisional' | 'confirmed'

/** Keeps the scene without hands, and follows the camera as it moves against it. */
export class SceneStage {
  readonly background: Background
  readonly sampler: LineSampler
  /** Null until OpenCV.js has loaded. */
  hands: HandMask | null = null
  anchor: Anchor = 'wanted'
  /** Null where the scene has too few edges to go by. */
  registration: Registration | null = null
  private viewpoint: Viewpoint | null = null
  private warmth: Warmth = { name: 'cold' }
  private readonly registering = new Interval(REGISTER_EVERY_MS)
  private readonly glancing = new Interval(REGISTER_EVERY_MS)
  private readonly ghosts: GhostWatch
  private coveredTips: readonly Point[] = []

  constructor(private readonly picture: PictureStage) {
    const { arena, size, pyramid } = picture
    this.background = new Background(arena, size, pyramid)
    this.sampler = new LineSampler(arena, size, pyramid, this.background)
    this.ghosts = new GhostWatch(this.sampler, 2 ** this.background.maskLevel)
  }

  useOpenCv(cv: OpenCv): void {
    this.hands ??= new HandMask(cv, this.picture.arena, this.background.mask, 2 ** this.background.maskLevel)
  }

  get isWarm(): boolean {
    return this.warmth.name === 'warm'
  }

  get footing(): Footing {
    return this.registration?.footing ?? 'held'
  }

  /** Whether the camera is so far from sure of its place that fingers mean nothing. */
  isLost(timeMs: number): boolean {
    return this.viewpoint !== null && (this.registration?.lostForMs(timeMs) ?? 0) >= PASSING_DOUBT_MS
  }

  /** With no landmarks, some are picked from the scene as it is. */
  expect(landmarks: readonly Landmark[], viewpoint: Viewpoint | null): void {
    this.viewpoint = viewpoint
    this.anchorTo(landmarks)
    this.anchor = this.registration ? 'confirmed' : 'wanted'
  }

  restartClock(): void {
    if (!this.isWarm) this.warmth = { name: 'cold' }
    this.registering.expire()
    this.glancing.expire()
    this.ghosts.restartClock()
    this.registration?.restartClock()
  }

  /** `isFollowing` if a finger was seen a moment ago. */
  observe(shot: Shot, skin: FingerModel | null, isFollowing: boolean): SceneView {
    this.warmUp(shot.timeMs)
    const foreground = this.subtract(shot, skin)
    const isBusy = foreground >= LEAST_FOREGROUND || isFollowing
    if (this.isWarm && this.needsRegistering(isBusy, shot.timeMs)) this.register(shot.timeMs, isFollowing, isBusy)
    return { foreground, isBusy, maySearch: isBusy && this.isWarm && !this.isLost(shot.timeMs) }
  }

  /** Returns the share of the picture that is foreground. */
  subtract({ noise }: Shot, skin: FingerModel | null): number {
    this.sampler.prepare(noise, chromaWeightFor(skin, noise))
    this.hands?.forget()
    return this.background.subtract(noise, skin)
  }

  /** Learns the scene afresh if all that differs from it is what a hand hid when it was learned. True if it did. */
  dropGhost({ timeMs }: Shot, { maySearch, foreground }: SceneView): boolean {
    if (!maySearch || !this.hands || !this.ghosts.isSure(this.hands, foreground, timeMs)) return false
    this.background.reset()
    if (this.anchor === 'provisional') this.anchor = 'wanted'
    return true
  }

  /** Lets the background follow the picture, except under the hand. */
  learn({ timeMs, elapsedMs }: Shot, { isBusy }: SceneView, hand: Hand | null, lap: Lap): void {
    this.background.update(elapsedMs, !this.isWarm ? 'learning' : isBusy ? 'busy' : 'idle', () => {
      lap('background')
      const cells = isBusy && hand && timeMs - hand.timeMs <= HAND_LINGERS_MS ? this.cover(hand, timeMs) : null
      lap('contours')
      return cells
    })
  }

  private warmUp(timeMs: number): void {
    if (this.warmth.name === 'cold') {
      this.warmth = { name: 'learning', sinceMs: timeMs }
      this.background.reset()
    } else if (this.warmth.name === 'learning' && timeMs - this.warmth.sinceMs >= WARM_UP_MS) {
      this.warmth = { name: 'warm' }
    }
  }

  /** A busy scene is registered at any sign of a slip, and now and then regardless; an idle one only at such a sign. */
  private needsRegistering(isBusy: boolean, timeMs: number): boolean {
    const { registration } = this
    if (this.anchor === 'wanted') return true
    if (!registration) return this.registering.isDue(timeMs) && this.anchor !== 'confirmed' && !isBusy
    if (registration.isUnsettled) return true
    if (isBusy) return this.registering.isDue(timeMs) || registration.seemsToHaveMoved()
    return this.glancing.take(timeMs) && registration.seemsToHaveMoved()
  }

  private register(timeMs: number, isFollowing: boolean, isBusy: boolean): void {
    const { background } = this
    this.registering.start(timeMs)
    if (this.anchor === 'wanted' || !this.registration) this.anchorHere()
    const { registration } = this
    if (!registration) return
    const wasLost = this.isLost(timeMs)
    registration.update(timeMs, isFollowing, !isBusy)
    if (registration.footing === 'held') {
      // What was learned without the mirror, or out of register, is of no use now.
      if (wasLost) background.reset()
      // A picture that is all background has not moved, though a better fit may say that the camera has.
      if (isBusy) background.align(registration.shift)
      else background.rebase(registration.shift)
    } else if (this.anchor === 'provisional' && !isFollowing && registration.lostForMs(timeMs) > PICK_AGAIN_MS) {
      // The mirror may still be being fitted, or a hand may have been taken for the scene.
      this.anchor = 'wanted'
    }
  }

  private anchorHere(): void {
    const { arena, size } = this.picture
    const level = levelWithin(size, EDGE_CELLS)
    this.anchorTo(pickLandmarks(this.sampler, arena.bytes, this.background.pyramid.levels[level].y, 2 ** level))
    this.anchor = 'provisional'
  }

  private anchorTo(landmarks: readonly Landmark[]): void {
    const { picture, sampler } = this
    const model = new LandmarkModel(landmarks, picture.size, this.viewpoint)
    this.registration =
      landmarks.length >= FEWEST_LANDMARKS ? new Registration(new Matcher(model, picture, sampler)) : null
    this.background.rebase(null)
  }

  private cover({ tip, tips, discs, timeMs: seenMs }: Hand, timeMs: number): Uint8Array {
    const { width, height } = this.background.mask
    // With no contours to tell the hand from the rest, nothing is learned while it is in view.
    if (!this.hands) return new Uint8Array(width * height).fill(FINGER)
    const isMoving = timeMs > seenMs || this.coveredTips.every((covered) => distance(covered, tip) > 0.2 * tip.radius)
    this.coveredTips = tips
    return this.hands.cover(discs(), isMoving)
  }
}
