import type { Point } from '../geometry'
import { isWithin, type Contact } from './contact'
import type { Report } from './report'

/** From the first tap's release to the second one's landing. */
const DOUBLE_TAP_GAP_MS = 320
/** No finger lifts and lands again this quickly: it is one touch that the tracker lost for a frame. */
const BOUNCE_MS = 50
/** A finger does not come down twice on quite the same spot. */
const DOUBLE_TAP_SLACK_MM = 6

/** Every tap is reported at once; the second of a pair brings a `doubleTap` with it. */
export class Taps {
  private last: { at: Point; liftedMs: number; wasSecond: boolean } | null = null

  add(timeMs: number, contact: Contact, report: Report): void {
    const at = contact.steadyPosition(Infinity)
    const tolerance = { x: contact.tolerance.x + DOUBLE_TAP_SLACK_MM, y: contact.tolerance.y + DOUBLE_TAP_SLACK_MM }
    const gapMs = this.last && isWithin(tolerance, this.last.at, at) ? contact.startMs - this.last.liftedMs : Infinity
    if (this.last && gapMs < BOUNCE_MS) {
      this.last.liftedMs = timeMs
      return
    }
    const isSecond = gapMs <= DOUBLE_TAP_GAP_MS && !this.last?.wasSecond
    report.gesture('tap', at)
    if (isSecond) report.gesture('doubleTap', at)
    this.last = { at, liftedMs: timeMs, wasSecond: isSecond }
  }

  forget(): void {
    this.last = null
  }
}
