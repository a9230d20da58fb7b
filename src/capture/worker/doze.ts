import type { Frame } from '../../engine/frame'
import type { FrameResult } from '../../engine/types'
import { lumaOf } from '../effects/thumbnail'

/** Longer than anything that the page times by frames once a finger has gone. */
const AWAKE_MS = 3000
/** Well within the watchdog's patience. */
const LONGEST_NAP_MS = 320
const SAMPLES = { across: 80, down: 24 }
/** In luma levels, and as a multiple of the mean difference, which in a still scene is noise. */
const LEAST_CHANGE = { levels: 8, ofNoise: 5 }
/** The share of the picture from which the engine looks for a finger, 0.2%. */
const LEAST_CHANGED_SAMPLES = 4

/** Each sample is the mean of four pixels side by side. */
function sample(frame: Frame, into: Uint8Array): void {
  const { data, offset, stepX, stepY, width, height } = lumaOf(frame)
  const pitch = width / SAMPLES.across
  for (let row = 0, index = 0; row < SAMPLES.down; row++) {
    const line = offset + Math.floor(((row + 0.5) * height) / SAMPLES.down) * stepY
    for (let column = 0; column < SAMPLES.across; column++) {
      const at = line + ((column * pitch) | 0) * stepX
      into[index++] = (data[at] + data[at + stepX] + data[at + 2 * stepX] + data[at + 3 * stepX]) >> 2
    }
  }
}

/**
 * While the scene is still, the engine and the page get only three frames a second. Every frame is glanced at, and the
 * first one that differs goes through.
 */
export class Doze {
  private latest = new Uint8Array(SAMPLES.across * SAMPLES.down)
  private passed = new Uint8Array(this.latest.length)
  private noise = 0
  private passedMs = -Infinity
  private stirredMs = -Infinity

  /** `isWanted` if something else needs every frame. */
  skips(frame: Frame, isWanted: boolean): boolean {
    const { timeMs } = frame
    sample(frame, this.latest)
    if (this.hasChanged() || isWanted) this.stirredMs = timeMs
    const napMs = timeMs - this.passedMs
    if (timeMs - this.stirredMs > AWAKE_MS && napMs >= 0 && napMs < LONGEST_NAP_MS) return true
    ;[this.passed, this.latest, this.passedMs] = [this.latest, this.passed, timeMs]
    return false
  }

  /** A finger that rests, or a fault, changes no pixel but must be followed. */
  note({ timeMs, fingers, dot, health }: FrameResult): void {
    if (fingers.length > 0 || dot || health !== 'ok') this.stirredMs = timeMs
  }

  private hasChanged(): boolean {
    const { latest, passed } = this
    const least = Math.max(LEAST_CHANGE.levels, LEAST_CHANGE.ofNoise * this.noise)
    let [sum, changed] = [0, 0]
    for (let index = 0; index < latest.length; index++) {
      const difference = Math.abs(latest[index] - passed[index])
      sum += difference
      if (difference > least) changed++
    }
    this.noise = sum / latest.length
    return changed >= LEAST_CHANGED_SAMPLES
  }
}
