import { DEGREE, LID, type Movement, noMovement, PITCH, ROLL, SHIFT_X, SLIDE_X, SLIDE_Y, YAW } from '../camera/movement'
import { clamp, type Point } from '../geometry'
import type { Plane } from '../picture/pyramid'
import type { LandmarkModel } from './landmark-model'

/** A movement that puts many landmarks near an edge of their own direction. */
export interface Candidate {
  movement: Movement
  votes: number
}

/** How far from its calibrated place the camera is looked for: pitch and yaw, roll, the lid's angle, and sideways. */
const REACH = { turn: 7 * DEGREE, roll: 6 * DEGREE, lid: 28 * DEGREE, acrossMm: 54 }
const STEP = { roll: DEGREE, lid: 4 * DEGREE, acrossMm: 9 }
const MOST_STEPS = 36
/** In cells: the blank border of the edge maps, and how far outside the picture a landmark may start. */
const BORDER = { whole: 104, start: 16 }
const SHIFT_LIMIT = (BORDER.whole - BORDER.start) / 2
/** An edge of this many levels gets half of a full vote. */
const HALF_VOTE_LEVELS = 10
const MOST_RISE = 255
/** For each rise, from `-MOST_RISE` on. */
const VOTES = Uint8Array.from({ length: 2 * MOST_RISE + 1 }, (_, i) => {
  const rise = Math.max(0, i - MOST_RISE)
  return (32 * rise) / (rise + HALF_VOTE_LEVELS)
})

function stepsWithin(reach: number, step: number): number[] {
  const count = Math.round(reach / step)
  return Array.from({ length: 2 * count + 1 }, (_, i) => (i - count) * step)
}

/** Where a vote begins, and whether it moves the picture from there by turning the camera or by sliding. */
export interface Start {
  movement: Movement
  way: 'turn' | 'slide'
}

const startsOf = (way: Start['way'], roll: number): Start[] =>
  stepsWithin(roll, STEP.roll).flatMap((roll) =>
    stepsWithin(REACH.lid, STEP.lid).map((lid) => ({ movement: noMovement().with(ROLL, roll).with(LID, lid), way })),
  )
const rarityOf = ({ movement }: Start): number => Math.hypot(movement[ROLL], movement[LID] / 5)

/** Every roll and angle of the lid, the likeliest first. */
export const STARTS: readonly Start[] = [...startsOf('turn', REACH.roll), ...startsOf('slide', REACH.roll / 2)].sort(
  (a, b) => rarityOf(a) - rarityOf(b),
)

/** A key or two to the side, the keyboard looks much the same. These starts try that against a doubtful match. */
export function startsBeside(movement: Movement): Start[] {
  const unslid = movement.with(SLIDE_X, 0).with(SLIDE_Y, 0)
  return stepsWithin(REACH.acrossMm, STEP.acrossMm).map((mm) => ({ movement: unslid.with(SHIFT_X, mm), way: 'turn' }))
}

/** Looks for the landmarks in one picture, far from where they were. */
export class LandmarkSearch {
  /** For each of eight directions, how plainly the picture brightens that way across a straight edge. */
  private readonly maps: Uint8Array
  private readonly stride: number
  private readonly mapBytes: number

  /** `luma` has cells that are `cell` pixels wide. */
  constructor(
    private readonly model: LandmarkModel,
    bytes: Uint8Array,
    private readonly luma: Plane,
    private readonly cell: number,
  ) {
    this.stride = luma.width + 2 * BORDER.whole
    this.mapBytes = this.stride * (luma.height + 2 * BORDER.whole)
    this.maps = new Uint8Array(8 * this.mapBytes)
    for (let direction = 0; direction < 4; direction++) this.mapEdges(bytes, direction)
  }

  /** The best pitch and yaw, or slide down and across, to add to a start, from a vote on every pair of them. */
  from({ movement: start, way }: Start): Candidate {
    const { model, maps, luma, cell, stride } = this
    const reachPx = REACH.turn * model.camera.parts.optics[0]
    const [down, across, furthest] = way === 'turn' ? [PITCH, YAW, REACH.turn] : [SLIDE_Y, SLIDE_X, reachPx]
    const reach = Math.min(MOST_STEPS, Math.ceil(reachPx / cell))
    const side = 2 * reach + 1
    const places = model.placesAfter(start)
    const ends = [down, across].map((term) =>
      [-1, 1].map((sign) => model.placesAfter(start.with(term, start[term] + sign * furthest))),
    )
    const [byPitch, byYaw] = [new Int32Array(side), new Int32Array(side)]
    const votes = new Uint16Array(side * side)
    places.forEach((place, i) => {
      const [x, y] = [Math.floor(place.x / cell), Math.floor(place.y / cell)]
      if (!(Math.min(x, y, luma.width - x, luma.height - y) > -BORDER.start)) return
      this.tracePath(byPitch, ends[0][0][i], place, ends[0][1][i])
      this.tracePath(byYaw, ends[1][0][i], place, ends[1][1][i])
      const direction = Math.round(model.landmarks[i].angle / (Math.PI / 4)) & 7
      const at = direction * this.mapBytes + (y + BORDER.whole) * stride + x + BORDER.whole
      for (let pitch = 0, vote = 0; pitch < side; pitch++) {
        const row = at + byPitch[pitch]
        for (let yaw = 0; yaw < side; yaw++) votes[vote++] += maps[row + byYaw[yaw]]
      }
    })
    let best = votes.length >> 1
    for (let i = 0; i < votes.length; i++) if (votes[i] > votes[best]) best = i
    const movement = start.slice()
    movement[down] += (Math.floor(best / side) / reach - 1) * furthest
    movement[across] += ((best % side) / reach - 1) * furthest
    return { movement, votes: votes[best] }
  }

  /**
   * Fills `offsets` with the cells on the parabola through a landmark's places at both ends of a turn and its middle.
   */
  private tracePath(offsets: Int32Array, before: Point, middle: Point, after: Point): void {
    const cells = (from: number, at: number, to: number, share: number): number =>
      clamp(
        Math.round((share * (to - from + share * (to + from - 2 * at))) / (2 * this.cell)),
        -SHIFT_LIMIT,
        SHIFT_LIMIT,
      )
    for (let i = 0; i < offsets.length; i++) {
      const share = (2 * i) / (offsets.length - 1) - 1
      offsets[i] = cells(before.y, middle.y, after.y, share) * this.stride + cells(before.x, middle.x, after.x, share)
    }
  }

  private mapEdges(bytes: Uint8Array, direction: number): void {
    const { luma, maps, mapBytes } = this
    const [dx, dy] = [Math.cos, Math.sin].map((part) => Math.round(part((direction * Math.PI) / 4)))
    const across = dy * luma.stride + dx
    const aside = dx * luma.stride - dy
    for (let y = 2; y < luma.height - 2; y++) {
      const row = direction * mapBytes + (y + BORDER.whole) * this.stride + BORDER.whole
      for (let x = 2, at = luma.at + y * luma.stride + x; x < luma.width - 2; x++, at++) {
        const before = bytes[at - aside + across] - bytes[at - aside - across]
        const after = bytes[at + aside + across] - bytes[at + aside - across]
        // With no branch, since in a noisy picture each would be the toss of a coin.
        const lesser = after + ((before - after) & ((before - after) >> 31))
        const greater = before + after - lesser
        maps[row + x] = VOTES[MOST_RISE + lesser]
        maps[row + x + 4 * mapBytes] = VOTES[MOST_RISE - greater]
      }
    }
  }
}
