import { clamp, type Point, type Size } from '../geometry'
import { norm } from '../numbers'
import type { Background } from './background'
import type { Arena } from '../picture/kernels/arena'
import type { LineKernel } from '../picture/kernels/types'
import type { Pyramid } from '../picture/pyramid'
import { FIXED_ONE, ScaleTable, type Source } from './scale-table'

export const MOST_SAMPLES = 128
/** Floats to a sample: Y, U and V of the picture, a 0, and the same for the background. */
export const SAMPLE_FLOATS = 8
export const BACKGROUND_FLOAT = 4
export const SAMPLE_BYTES = 4 * SAMPLE_FLOATS
/** Edges are judged along up to this many rays for one path, with room for this many positions on each. */
const MOST_RAYS = 40
export const RAY_FLOATS = 16
const LEAST_SKIN_SHARE = 0.15

/** Y, U and V. */
export type Colour = readonly number[]

export interface Line {
  x: number
  y: number
  /** The step from one sample to the next. */
  dx: number
  dy: number
  count: number
}

/** How edges are judged; see the `edgeEvidence` kernel. */
export interface Scrutiny {
  beyond: number
  strictness: number
  leastShare: number
}

/** Reads colours and edges along lines through the picture and the background, to a fraction of a pixel. */
export class LineSampler {
  /** The standard deviation of one luma pixel. */
  noise = 0
  /** The last samples read, and the last edges judged. Valid from `prepare` until the next frame. */
  values: Float32Array = new Float32Array()
  contrasts: Float32Array = new Float32Array()
  supports: Float32Array = new Float32Array()
  /** What a level of chroma counts for beside one of luma. */
  chromaWeight = 0
  private readonly scales: ScaleTable
  private readonly valuesAt: number
  private readonly contrastsAt: number
  private readonly supportsAt: number
  private readonly totalsAt: number
  private readonly pathAt: number
  private path: Uint8Array = new Uint8Array()

  constructor(
    private readonly arena: Arena,
    readonly size: Size,
    private readonly now: Pyramid,
    private readonly background: Background,
  ) {
    this.scales = new ScaleTable(arena, now, background.pyramid)
    this.valuesAt = arena.allocate(SAMPLE_BYTES * MOST_SAMPLES)
    this.contrastsAt = arena.allocate(4 * RAY_FLOATS * MOST_RAYS)
    this.supportsAt = arena.allocate(4 * RAY_FLOATS * MOST_RAYS)
    this.totalsAt = arena.allocate(8 * (RAY_FLOATS + 2) * (MOST_RAYS + 1))
    this.pathAt = arena.allocate(MOST_RAYS)
  }

  /** Call after each new picture: its luma may lie anywhere, and the memory may have grown. */
  prepare(noise: number, chromaWeight: number): void {
    const { bytes, floats } = this.arena
    this.noise = noise
    this.chromaWeight = chromaWeight
    this.scales.update()
    if (this.values.buffer === floats.buffer) return
    this.values = floats.subarray(this.valuesAt / 4)
    this.contrasts = floats.subarray(this.contrastsAt / 4)
    this.supports = floats.subarray(this.supportsAt / 4)
    this.path = bytes.subarray(this.pathAt)
  }

  /** How much brighter the picture is than the background. */
  get gain(): number {
    return this.background.light.gain
  }

  /** The coarsest level whose cells are not much larger than `spacing`. */
  levelFor(spacing: number): number {
    return clamp(31 - Math.clz32(spacing * 1.3), 0, this.now.levels.length - 1)
  }

  sees(x: number, y: number): boolean {
    return x >= 1 && y >= 1 && x < this.size.width - 1 && y < this.size.height - 1
  }

  /** Fills `values` from sample `first` on, with the mean of `taps` parallel lines that lie `tapGap` apart. */
  read(line: Line, level: number, taps: number, tapGap: number, first = 0): void {
    this.readInto(this.valuesAt + SAMPLE_BYTES * first, line, level, taps, tapGap)
  }

  /** The same, to any place in the arena. */
  readInto(at: number, line: Line, level: number, taps: number, tapGap: number): void {
    readAlong(this.arena.kernels.readLine, this.scales.at(level, 'picture'), line, taps, tapGap, at)
  }

  /** Fills `values` with the luma alone, one float a sample. It reads a sixth of the memory that `read` does. */
  readLuma(line: Line, level: number, taps: number, tapGap: number, source: Source): void {
    readAlong(this.arena.kernels.readLuma, this.scales.at(level, source), line, taps, tapGap, this.valuesAt)
  }

  /** How far the colour of a patch is from the relit background's. */
  changeAt({ x, y }: Point, size: number): number {
    this.read({ x, y, dx: 1, dy: 0, count: 1 }, this.levelFor(size / 2), 2, size / 2)
    return this.changeOf(0)
  }

  /** The same for one of the samples last read. */
  changeOf(sample: number): number {
    const { gain, uOffset, vOffset } = this.background.light
    const { values } = this
    const [at, known] = [sample * SAMPLE_FLOATS, sample * SAMPLE_FLOATS + BACKGROUND_FLOAT]
    const chroma = norm(values[at + 1] - values[known + 1] - uOffset, values[at + 2] - values[known + 2] - vOffset)
    return norm(values[at] - gain * values[known], 2 * chroma)
  }

  /**
   * How far apart in colour two of the samples last read are: in the picture or, given `BACKGROUND_FLOAT`, behind it.
   */
  stepBetween(first: number, second: number, channel = 0): number {
    const { values } = this
    const [a, b] = [first * SAMPLE_FLOATS + channel, second * SAMPLE_FLOATS + channel]
    return norm(values[a] - values[b], 2 * norm(values[a + 1] - values[b + 1], values[a + 2] - values[b + 2]))
  }

  /** How far one of the samples last read is from a colour. */
  distanceFrom(sample: number, colour: Colour): number {
    const { values } = this
    const at = sample * SAMPLE_FLOATS
    return norm(values[at] - colour[0], 2 * norm(values[at + 1] - colour[1], values[at + 2] - colour[2]))
  }

  /**
   * Fills `contrasts` and `supports` for the edges between `count` samples from `inner` on and as many from `outer` on.
   * Each `ray` has `RAY_FLOATS` of its own in them.
   */
  judge(
    inner: number,
    outer: number,
    count: number,
    level: number,
    taps: number,
    scrutiny: Scrutiny,
    skin: Colour | null,
    ray = 0,
  ): void {
    const { beyond, strictness, leastShare } = scrutiny
    const { gain, uOffset, vOffset } = this.background.light
    const floor = (2 * this.noise) / ((1 << level) * Math.sqrt(taps))
    this.arena.kernels.edgeEvidence(
      this.valuesAt + SAMPLE_BYTES * inner,
      this.valuesAt + SAMPLE_BYTES * outer,
      beyond,
      count,
      gain,
      uOffset,
      vOffset,
      this.chromaWeight,
      floor,
      strictness,
      leastShare,
      skin?.[0] ?? 0,
      skin?.[1] ?? 0,
      skin?.[2] ?? 0,
      skin ? LEAST_SKIN_SHARE : 1,
      this.contrastsAt + 4 * RAY_FLOATS * ray,
      this.supportsAt + 4 * RAY_FLOATS * ray,
    )
  }

  /** The position, on each of the rays last judged, of the smooth path with the most support. */
  bestPath(rays: number, positions: number, stiffness: number): Uint8Array {
    this.arena.kernels.bestPath(this.supportsAt, rays, positions, stiffness, this.totalsAt, this.pathAt)
    return this.path
  }
}

function readAlong(kernel: LineKernel, scale: number, line: Line, taps: number, tapGap: number, out: number): void {
  const { x, y, dx, dy, count } = line
  const sideways = tapGap / Math.sqrt(dx * dx + dy * dy)
  const tapX = -dy * sideways
  const tapY = dx * sideways
  const back = (taps - 1) / 2
  const startX = fixed(x - back * tapX)
  const startY = fixed(y - back * tapY)
  kernel(scale, startX, startY, fixed(dx), fixed(dy), count, taps, fixed(tapX), fixed(tapY), out)
}

function fixed(pixels: number): number {
  return (pixels * FIXED_ONE) | 0
}
