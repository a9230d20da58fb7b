import { clamp, type Point, type Size } from '../geometry'
import { median } from '../numbers'
import type { FingerModel } from './skin-model'
import type { Arena } from '../picture/kernels/arena'
import { allocatePlane, copyPlane, fillPlane, levelWithin, type Plane, Pyramid, writePlane } from '../picture/pyramid'

const MASK_CELLS = 200
/**
 * How long one pass over the whole background takes: while it is first learned, with something in view, and with
 * nothing.
 */
const PASS_MS = { learning: 30, busy: 110, idle: 330 }
/** A change becomes background after this many passes. Under a finger it never does. */
const PATIENCE_PASSES = { alone: 7, inHand: 12 }
const STILL_WITHIN = 8
const LIGHT_SAMPLES = { across: 12, down: 8 }
const LEAST_CHANGE = 14

/** How the picture's light differs from the background's. */
export interface Light {
  gain: number
  uOffset: number
  vOffset: number
}

/** The scene without hands. It follows light and screen content, and stands still under a hand. */
export class Background {
  readonly pyramid: Pyramid
  readonly maskLevel: number
  /** 255 where the picture differs from the relit background. */
  readonly mask: Plane
  /** Mean luma of the picture. */
  brightness = 0
  readonly light: Light = { gain: 1, uOffset: 0, vOffset: 0 }
  private readonly held: Plane
  private readonly changedFor: Plane
  private readonly samples = [0, 1, 2].map(() => new Float32Array(LIGHT_SAMPLES.across * LIGHT_SAMPLES.down))
  private shift: Point | null = null
  private readonly lastLuma: Plane
  private readonly hands: Plane
  private stripe = 0
  private owed = 0

  constructor(
    private readonly arena: Arena,
    size: Size,
    private readonly now: Pyramid,
  ) {
    this.pyramid = new Pyramid(arena, size)
    this.maskLevel = levelWithin(size, MASK_CELLS)
    const cells = this.pyramid.levels[this.maskLevel].y
    this.mask = allocatePlane(arena, cells)
    // One more row and column, for pixels past the last whole cell.
    this.held = allocatePlane(arena, { width: cells.width + 1, height: cells.height + 1 })
    this.lastLuma = allocatePlane(arena, cells)
    this.hands = allocatePlane(arena, cells)
    this.changedFor = allocatePlane(arena, cells)
  }

  /** Takes the current picture as the whole background. */
  reset(): void {
    this.forEachPlane((now, known) => copyPlane(this.arena.bytes, now, known))
    this.pyramid.reduce()
    fillPlane(this.arena.bytes, this.changedFor, 0)
    this.rebase(null)
  }

  /** Replaces each plane with its median, for when the empty scene was never seen. */
  flatten(): void {
    const { bytes } = this.arena
    const coarsest = this.pyramid.levels[this.pyramid.levels.length - 1]
    for (const name of ['y', 'u', 'v'] as const) {
      const { at, stride, width, height } = coarsest[name]
      const level = median(
        Array.from({ length: width * height }, (_, i) => bytes[at + Math.floor(i / width) * stride + (i % width)]),
      )
      fillPlane(bytes, this.pyramid.levels[0][name], level)
    }
    this.pyramid.reduce()
  }

  /** Declares that the background, as it is, belongs to this drift, or with null to the next one that is measured. */
  rebase(drift: Point | null): void {
    this.shift = drift && { x: Math.round(drift.x), y: Math.round(drift.y) }
  }

  /** Keeps the background in register with a picture that has slipped by `drift`. */
  align(drift: Point): void {
    const from = this.shift
    if (!from) return this.rebase(drift)
    if (Math.abs(drift.x - from.x) < 0.65 && Math.abs(drift.y - from.y) < 0.65) return
    const to = { x: Math.round(drift.x), y: Math.round(drift.y) }
    this.forEachPlane((_now, { at, stride, height }, level) => {
      const by = ((to.y >> level) - (from.y >> level)) * stride + (to.x >> level) - (from.x >> level)
      this.arena.bytes.copyWithin(at + Math.max(by, 0), at + Math.max(-by, 0), at + stride * height - Math.max(by, 0))
    })
    this.pyramid.reduce()
    this.shift = to
  }

  /** Fills the mask, and returns the share of it that is foreground. */
  subtract(noise: number, finger: FingerModel | null): number {
    const { mask } = this
    const now = this.now.levels[this.maskLevel].y
    const known = this.pyramid.levels[this.maskLevel].y
    this.measureLight(now, known)
    const { gain, uOffset, vOffset } = this.light
    const threshold = Math.min(255, Math.round(LEAST_CHANGE + (6 * noise) / 2 ** this.maskLevel))
    const [, skinU, skinV] = finger?.colour.map(Math.round) ?? [0, 0, 0]
    const skinRadius = finger ? clamp(Math.round(2 * (finger.spread[1] + finger.spread[2])), 6, 40) : 0
    const count = this.arena.kernels.foreground(
      now.at,
      known.at,
      now.stride * now.height,
      now.stride,
      now.width,
      now.height,
      mask.at,
      Math.round(64 * gain),
      uOffset,
      vOffset,
      threshold,
      skinU,
      skinV,
      skinRadius,
    )
    return count / (mask.width * mask.height)
  }

  /**
   * Moves some rows toward the picture: a few in each frame, so that no frame costs much more than another.
   * `handCells` gives one byte for each cell of the mask, with no padding: 0, or what covers it.
   */
  update(elapsedMs: number, pace: keyof typeof PASS_MS, handCells: () => Uint8Array | null): void {
    const stripeRows = 2 ** (this.pyramid.levels.length - 1)
    const stripes = Math.ceil(this.pyramid.levels[0].y.height / stripeRows)
    this.owed = Math.min(stripes, this.owed + (stripes * elapsedMs) / PASS_MS[pace])
    while (this.owed >= 1) {
      if (this.stripe === 0) {
        const cells = handCells()
        if (cells) writePlane(this.arena.bytes, this.hands, cells)
        else fillPlane(this.arena.bytes, this.hands, 0)
      }
      const count = Math.min(Math.floor(this.owed), stripes - this.stripe)
      this.updateRows(this.stripe * stripeRows, count * stripeRows)
      this.stripe = (this.stripe + count) % stripes
      this.owed -= count
    }
  }

  private updateRows(top: number, rows: number): void {
    const { mask, held, maskLevel } = this
    const { kernels } = this.arena
    const firstCells = top >> maskLevel
    const skipped = firstCells * mask.stride
    const heldAt = held.at + firstCells * held.stride
    kernels.holdCells(
      mask.at + skipped,
      this.now.levels[maskLevel].y.at + skipped,
      this.hands.at + skipped,
      this.lastLuma.at + skipped,
      this.changedFor.at + skipped,
      mask.stride,
      Math.min(rows >> maskLevel, mask.height - firstCells),
      heldAt,
      held.stride,
      STILL_WITHIN,
      PATIENCE_PASSES.alone,
      PATIENCE_PASSES.inHand,
    )
    this.forEachPlane((now, { at, stride, width, height }, level) => {
      const row = top >> level
      const source = now.at + row * now.stride
      const count = Math.min(rows >> level, height - row)
      kernels.follow(
        source,
        now.stride,
        at + row * stride,
        stride,
        width,
        count,
        heldAt,
        held.stride,
        maskLevel - level,
      )
    })
    this.pyramid.reduce(top, rows)
  }

  /** Exposure and white balance against the background. Medians, since hands cover much of the picture. */
  private measureLight(now: Plane, known: Plane): void {
    const { bytes } = this.arena
    const { across, down } = LIGHT_SAMPLES
    const [gains, uOffsets, vOffsets] = this.samples
    const planeBytes = now.stride * now.height
    let luma = 0
    for (let i = 0; i < across * down; i++) {
      const row = Math.floor(((Math.floor(i / across) + 0.5) * now.height) / down)
      const cell = row * now.stride + Math.floor((((i % across) + 0.5) * now.width) / across)
      luma += bytes[now.at + cell]
      gains[i] = bytes[now.at + cell] / Math.max(1, bytes[known.at + cell])
      uOffsets[i] = bytes[now.at + planeBytes + cell] - bytes[known.at + planeBytes + cell]
      vOffsets[i] = bytes[now.at + 2 * planeBytes + cell] - bytes[known.at + 2 * planeBytes + cell]
    }
    this.brightness = luma / (across * down)
    this.light.gain = clamp(median(gains), 0.25, 3.9)
    this.light.uOffset = Math.round(median(uOffsets))
    this.light.vOffset = Math.round(median(vOffsets))
  }

  private forEachPlane(visit: (now: Plane, known: Plane, level: number) => void): void {
    const [now] = this.now.levels
    const [known] = this.pyramid.levels
    visit(now.y, known.y, 0)
    visit(now.u, known.u, 1)
    visit(now.v, known.v, 1)
  }
}
