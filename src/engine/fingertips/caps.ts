import type { Side } from '../directions'
import { clamp, type Point, type Size } from '../geometry'
import { type Arena, roundUpTo16 } from '../picture/kernels/arena'
import { EDGE_CELLS, levelWithin, type Pyramid } from '../picture/pyramid'
import { across, SIDES, TOWARD } from '../directions'

/** Something round-ended that may be a fingertip: the centre and radius of its end, in camera pixels. */
export interface Cap extends Point {
  radius: number
  /** From 0 to 1. */
  score: number
  side: Side
}

export interface Range {
  least: number
  most: number
}

/**
 * The rows of the picture in which a fingertip with a radius in some range can have its centre; null if there are none.
 */
export type RowsFor = (radii: Range) => Range | null

export const ANY_ROW: Range = { least: 0, most: Infinity }

/** In cells. They span an octave, and the next level takes over. */
const RADII = [3.3, 3.9, 4.7, 5.6]
/** Where a template looks for edges, in degrees from the tip: three each for side, shoulder, top, shoulder, side. */
const ANGLES = [-104, -90, -74, -59, -45, -31, -15, 0, 15, 31, 45, 59, 74, 90, 104]
const MARGIN = 8
const BEST_SCORE = 216
const LEAST_SCORE = 56
const MOST_PEAKS = 96

interface Scale {
  level: number
  maps: number
  mapBytes: number
  stride: number
  templates: Record<Side, number>
}

/**
 * Finds rounded ends among the edges that the background lacks. Edges outlast shadows, coloured light and a deck the
 * colour of skin.
 */
export class CapFinder {
  private readonly scales: Scale[] = []
  private readonly scores: number
  private readonly winners: number
  private readonly peaks: number

  constructor(
    private readonly arena: Arena,
    size: Size,
    private readonly now: Pyramid,
    private readonly known: Pyramid,
  ) {
    for (let level = levelWithin(size, EDGE_CELLS); level < now.levels.length; level++) {
      const { width, height } = now.levels[level].y
      const stride = roundUpTo16(width + MARGIN)
      const mapBytes = stride * (height + 2 * MARGIN)
      const maps = arena.allocate(4 * mapBytes) + MARGIN * stride
      const templates = Object.fromEntries(
        SIDES.map((side) => [side, this.writeTemplates(side, stride, mapBytes)]),
      ) as Record<Side, number>
      this.scales.push({ level, maps, mapBytes, stride, templates })
    }
    const [{ mapBytes, stride }] = this.scales
    this.scores = arena.allocate(mapBytes) + 2 * stride
    this.winners = arena.allocate(mapBytes)
    this.peaks = arena.allocate(4 * MOST_PEAKS)
  }

  /** Caps that point toward any of `sides`, the best first. */
  find(sides: readonly Side[], rowsFor: RowsFor, noise: number): Cap[] {
    const { kernels, bytes, words } = this.arena
    const caps: Cap[] = []
    for (const { level, maps, mapBytes, stride, templates } of this.scales) {
      const cell = 2 ** level
      const rows = rowsFor({ least: RADII[0] * cell, most: RADII[RADII.length - 1] * cell })
      const now = this.now.levels[level].y
      const top = clamp(Math.floor((rows?.least ?? 0) / cell), 0, now.height)
      const bottom = clamp(Math.ceil((rows?.most ?? 0) / cell), top, now.height)
      if (top === bottom) continue
      // The templates reach beyond those rows.
      const first = Math.max(0, top - MARGIN)
      const height = Math.min(now.height, bottom + MARGIN) - first
      const [nowAt, knownAt] = [now, this.known.levels[level].y].map(({ at }) => at + first * now.stride)
      const floor = Math.round(2 + (4 * noise) / cell)
      kernels.newEdges(
        nowAt,
        knownAt,
        now.stride * now.height,
        now.stride,
        now.width,
        height,
        maps + first * stride,
        mapBytes,
        stride,
        floor,
      )
      const length = stride * (bottom - top)
      bytes.fill(0, this.scores + length, this.scores + length + stride + 1)
      for (const side of sides) {
        kernels.capScores(
          maps + top * stride,
          length,
          templates[side],
          RADII.length,
          LEAST_SCORE,
          this.scores,
          this.winners,
        )
        let count = MOST_PEAKS
        // A busy picture raises the bar, so that the list never drops the last rows.
        for (let least = LEAST_SCORE; count === MOST_PEAKS && least < BEST_SCORE; least += 20) {
          count = kernels.capPeaks(this.scores, length, stride, least, this.peaks, MOST_PEAKS)
        }
        for (let i = 0; i < count; i++) {
          const at = words[this.peaks / 4 + i]
          if (at % stride >= now.width) continue
          const radius = RADII[bytes[this.winners + at]] * cell
          const score = bytes[this.scores + at] / BEST_SCORE
          caps.push({
            x: ((at % stride) + 0.5) * cell,
            y: (top + Math.floor(at / stride) + 0.5) * cell,
            radius,
            score,
            side,
          })
        }
      }
    }
    return caps.sort((a, b) => b.score - a.score)
  }

  private writeTemplates(side: Side, stride: number, mapBytes: number): number {
    const up = TOWARD[side]
    const right = across(up)
    const offsets = RADII.flatMap((radius) =>
      ANGLES.map((degrees) => {
        const angle = (degrees * Math.PI) / 180
        const x = up.x * Math.cos(angle) + right.x * Math.sin(angle)
        const y = up.y * Math.cos(angle) + right.y * Math.sin(angle)
        const map = (Math.round(Math.atan2(y, x) / (Math.PI / 4)) + 8) % 4
        // Past the widest point the sides run straight.
        const reach = Math.abs(degrees) > 90 ? radius / Math.abs(Math.sin(angle)) : radius
        return map * mapBytes + Math.round(y * reach) * stride + Math.round(x * reach)
      }),
    )
    const at = this.arena.allocate(4 * offsets.length)
    this.arena.words.set(offsets, at / 4)
    return at
  }
}
