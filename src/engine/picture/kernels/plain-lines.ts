import { clamp } from '../../geometry'
import { unexplainedStep } from './plain-folds'
import type { Kernels, Memory } from './types'

function bilinear(bytes: Uint8Array, plane: number, stride: number, x: number, y: number): number {
  const at = plane + (y >> 16) * stride + (x >> 16)
  const right = (x >> 9) & 127
  const upper = bytes[at] * (128 - right) + bytes[at + 1] * right
  const lower = bytes[at + stride] * (128 - right) + bytes[at + stride + 1] * right
  return 128 * upper + (lower - upper) * ((y >> 9) & 127)
}

type Ray = readonly [x: number, y: number, dx: number, dy: number, taps: number, tapX: number, tapY: number]

/** The plain twins of the kernels that work along lines. */
export function plainLineKernels(memory: Memory): Pick<Kernels, 'readLine' | 'readLuma' | 'edgeEvidence'> {
  /** Gives the samples of Y, U or V, which are channels 0 to 2. */
  function samplesOf(scale: number, isBackground: number, channel: number, ray: Ray): (index: number) => number {
    const [x, y, dx, dy, taps, tapX, tapY] = ray
    const words = memory.words.subarray(scale / 4)
    const isChroma = Math.min(channel, 1)
    const [lastX, lastY, level] = [words[2 * isChroma], words[2 * isChroma + 1], words[12 + isChroma]]
    const plane = words[4 + 2 * isBackground + isChroma] + (channel === 2 ? words[14] : 0)
    const stride = words[8 + 2 * isBackground + isChroma]
    return (i) => {
      let sum = 0
      for (let tap = 0; tap < taps; tap++) {
        const cellX = clamp((x >> level) + i * (dx >> level) + tap * (tapX >> level) - 0x8000, 0, lastX)
        const cellY = clamp((y >> level) + i * (dy >> level) + tap * (tapY >> level) - 0x8000, 0, lastY)
        sum += bilinear(memory.bytes, plane, stride, cellX, cellY)
      }
      return sum / (taps << 14)
    }
  }

  return {
    readLine(scale, x, y, dx, dy, count, taps, tapX, tapY, out) {
      const { floats } = memory
      floats.fill(0, out / 4, out / 4 + 8 * count)
      for (const float of [0, 1, 2, 4, 5, 6]) {
        const sample = samplesOf(scale, float >> 2, float & 3, [x, y, dx, dy, taps, tapX, tapY])
        for (let i = 0; i < count; i++) floats[out / 4 + 8 * i + float] = sample(i)
      }
    },

    readLuma(scale, x, y, dx, dy, count, taps, tapX, tapY, out) {
      const sample = samplesOf(scale, 0, 0, [x, y, dx, dy, taps, tapX, tapY])
      for (let i = 0; i < count; i++) memory.floats[out / 4 + i] = sample(i)
    },

    edgeEvidence(
      inner,
      outer,
      beyond,
      count,
      gain,
      uOffset,
      vOffset,
      chromaWeight,
      floor,
      strictness,
      leastShare,
      skinY,
      skinU,
      skinV,
      leastSkin,
      contrasts,
      supports,
    ) {
      const { floats } = memory
      const apart = (at: number, y: number, u: number, v: number): number =>
        Math.sqrt(
          0.36 * (floats[at] - y) ** 2 + chromaWeight ** 2 * ((floats[at + 1] - u) ** 2 + (floats[at + 2] - v) ** 2),
        )
      const change = (at: number): number =>
        apart(at, gain * floats[at + 4], floats[at + 5] + uOffset, floats[at + 6] + vOffset)
      for (let i = 0, a = inner / 4, b = outer / 4; i < count; i++, a += 8, b += 8) {
        let squares = 0
        for (let channel = 0; channel < 3; channel++) {
          const step = unexplainedStep(floats, b + channel, a + channel, gain)
          squares += ((channel === 0 ? 1 : chromaWeight) * step) ** 2
        }
        const above = Math.max(0, Math.sqrt(squares) - floor)
        const inside = change(a - 8 * beyond)
        const leftOver = change(b + 8 * beyond)
        const share = leastShare + inside / (inside + strictness * leftOver + 1)
        const outside = apart(b + 8 * beyond, skinY, skinU, skinV)
        const unlike = outside / (outside + Math.min(20, apart(a - 8 * beyond, skinY, skinU, skinV)) + 1)
        floats[contrasts / 4 + i] = Math.sqrt(squares)
        const byStep = 0.8 * (above / (above + 7)) * Math.min(1, share) * Math.min(1, leastSkin + 4 * unlike * unlike)
        const clear = (inside / (3 + floor)) ** 2
        const byReturn =
          ((above / (above + 3)) * (clear / (1 + clear))) / (1 + (leftOver / (4 + floor + 0.1 * inside)) ** 4)
        floats[supports / 4 + i] = Math.max(byStep, byReturn)
      }
    },
  }
}
