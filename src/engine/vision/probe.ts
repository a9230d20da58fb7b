import { clamp, type Size } from '../geometry'
import type { Background } from './background'
import type { Arena } from './kernels/arena'
import type { Plane, Pyramid } from './pyramid'

export const MOST_SAMPLES = 128
/** Y, U and V of the picture, then of the background. */
export const CHANNELS = 6
/** Chroma has less range than luma, and shadows leave it alone. */
const CHROMA_WEIGHT = 2
/** How much stronger than in the background an edge may be and still be the same edge. */
const LIGHT_TOLERANCE = 1.3

export interface Line {
  x: number
  y: number
  /** The step from one sample to the next. */
  dx: number
  dy: number
  count: number
}

function unexplained(step: number, knownStep: number): number {
  const rest = step > 0 ? step - Math.max(0, knownStep) : Math.min(0, knownStep) - step
  return rest > 0 ? rest : 0
}

/** Reads colours along lines through the picture and the background, to a fraction of a pixel. */
export class Probe {
  /** Sample `i` of channel `c` is at `i * 6 + c`. */
  readonly values = new Float32Array(CHANNELS * MOST_SAMPLES)
  /** The standard deviation of one luma pixel. */
  noise = 0

  constructor(
    private readonly arena: Arena,
    readonly size: Size,
    private readonly now: Pyramid,
    private readonly background: Background,
  ) {}

  /** The coarsest level whose cells are not much larger than `spacing`. */
  levelFor(spacing: number): number {
    return clamp(Math.floor(Math.log2(spacing * 1.3)), 0, this.now.levels.length - 1)
  }

  sees(x: number, y: number): boolean {
    return x >= 1 && y >= 1 && x < this.size.width - 1 && y < this.size.height - 1
  }

  /** Fills `values` from sample `first` on, with the mean of `taps` parallel lines that lie `tapGap` apart. */
  read(line: Line, level: number, taps: number, tapGap: number, first = 0, lumaOnly = false): void {
    const now = this.now.levels[level]
    const known = this.background.pyramid.levels[level]
    const chromaLevel = Math.max(level, 1)
    this.values.fill(0, CHANNELS * first, CHANNELS * (first + line.count))
    const sideways = tapGap / Math.sqrt(line.dx * line.dx + line.dy * line.dy)
    for (let tap = 0; tap < taps; tap++) {
      const x = line.x - line.dy * sideways * (tap - (taps - 1) / 2)
      const y = line.y + line.dx * sideways * (tap - (taps - 1) / 2)
      const out = CHANNELS * first
      this.add(now.y, known.y, level, x, y, line, out, 1 / taps)
      if (lumaOnly) continue
      this.add(now.u, known.u, chromaLevel, x, y, line, out + 1, 1 / taps)
      this.add(now.v, known.v, chromaLevel, x, y, line, out + 2, 1 / taps)
    }
  }

  /** The size of the step between two samples, less what the background's own step there explains. */
  newStep(a: number, b: number): number {
    const { values } = this
    const tolerance = LIGHT_TOLERANCE * this.background.light.gain
    a *= CHANNELS
    b *= CHANNELS
    const y = unexplained(values[a] - values[b], tolerance * (values[a + 3] - values[b + 3]))
    const u = unexplained(values[a + 1] - values[b + 1], tolerance * (values[a + 4] - values[b + 4]))
    const v = unexplained(values[a + 2] - values[b + 2], tolerance * (values[a + 5] - values[b + 5]))
    return Math.sqrt(y * y + CHROMA_WEIGHT * CHROMA_WEIGHT * (u * u + v * v))
  }

  /** How far a sample's colour is from the relit background's. */
  change(sample: number): number {
    const { values } = this
    const { gain, uOffset, vOffset } = this.background.light
    const at = sample * CHANNELS
    const y = 0.6 * (values[at] - gain * values[at + 3])
    const u = values[at + 1] - values[at + 4] - uOffset
    const v = values[at + 2] - values[at + 5] - vOffset
    return Math.sqrt(y * y + CHROMA_WEIGHT * CHROMA_WEIGHT * (u * u + v * v))
  }

  private add(now: Plane, known: Plane, level: number, startX: number, startY: number, line: Line, out: number, weight: number): void {
    const { bytes } = this.arena
    const { values } = this
    const scale = 1 / (1 << level)
    const lastX = now.width - 1.001
    const lastY = now.height - 1.001
    for (let i = 0; i < line.count; i++, out += CHANNELS) {
      const x = clamp((startX + i * line.dx) * scale - 0.5, 0, lastX)
      const y = clamp((startY + i * line.dy) * scale - 0.5, 0, lastY)
      const column = x | 0
      const row = y | 0
      const right = x - column
      const down = y - row
      let at = now.at + row * now.stride + column
      let top = bytes[at] + (bytes[at + 1] - bytes[at]) * right
      let bottom = bytes[at + now.stride] + (bytes[at + now.stride + 1] - bytes[at + now.stride]) * right
      values[out] += weight * (top + (bottom - top) * down)
      at = known.at + row * known.stride + column
      top = bytes[at] + (bytes[at + 1] - bytes[at]) * right
      bottom = bytes[at + known.stride] + (bytes[at + known.stride + 1] - bytes[at + known.stride]) * right
      values[out + 3] += weight * (top + (bottom - top) * down)
    }
  }
}
