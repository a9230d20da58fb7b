import { median } from '../numbers'
import type { Plane } from './pyramid'

export type PictureFault = 'blackFrames' | 'frozenFrames' | 'noisyFrames'

const SAMPLES = { across: 24, down: 16 }
const BLACK = { mean: 26, spread: 3 }
/**
 * A picture with sensor noise is known to be frozen before a long press can come of it. A denoised one may be just
 * still.
 */
const FROZEN_AFTER_MS = { noisy: 300, clean: 2000 }
const NOISY = { level: 20, shareOfSpread: 0.6 }

/** Watches a sparse grid of pixels for sensor noise, and for pictures that show nothing. */
export class PictureCheck {
  /** The standard deviation of one luma pixel. */
  noise = 2
  private readonly before = new Uint8Array(SAMPLES.across * SAMPLES.down)
  private readonly changes = new Float32Array(this.before.length / 4)
  private changedMs: number | null = null
  /** The share of pixels that change from one live frame to the next. */
  private liveliness = 0

  restart(): void {
    this.changedMs = null
  }

  check(bytes: Uint8Array, luma: Plane, timeMs: number): PictureFault | null {
    const { before, changes } = this
    let [sum, squares, roughness, changed] = [0, 0, 0, 0]
    for (let down = 0, i = 0; down < SAMPLES.down; down++) {
      const row = luma.at + Math.floor(((down + 0.5) * luma.height) / SAMPLES.down) * luma.stride
      for (let across = 0; across < SAMPLES.across; across++, i++) {
        const at = row + Math.floor(((across + 0.5) * luma.width) / SAMPLES.across)
        const value = bytes[at]
        sum += value
        squares += value * value
        roughness += Math.abs(value - bytes[at + 1])
        changed += Number(value !== before[i])
        // Against a near pixel, so that a change of light is not taken for noise.
        if (i % 4 === 0) changes[i >> 2] = Math.abs(value - bytes[at + 2])
        before[i] = value
      }
    }
    const mean = sum / before.length
    const spread = Math.sqrt(Math.max(0, squares / before.length - mean * mean))
    if (changed > 0 || this.changedMs === null) this.changedMs = timeMs
    if (changed > 0) this.liveliness += 0.1 * (changed / before.length - this.liveliness)
    if (mean < BLACK.mean && spread < BLACK.spread) return 'blackFrames'
    if (roughness / before.length > Math.max(NOISY.level, NOISY.shareOfSpread * spread)) return 'noisyFrames'
    if (timeMs - this.changedMs > FROZEN_AFTER_MS[this.liveliness > 0.5 ? 'noisy' : 'clean']) return 'frozenFrames'
    // The median of the difference of two noisy pixels is 0.95 of one's deviation.
    this.noise += 0.1 * (median(changes) / 0.95 - this.noise)
    return null
  }
}
