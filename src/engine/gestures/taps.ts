import type { Point } from '../geometry'
import { isWithin, type Contact } from './contact'
import type { Report } from './report'

/** From the first tap's release to the second one's landing. */
const DOUBLE_TAP_GAP_MS = 320
/** A finger does not come down twice on quite the same spot. */
const DOUBLE_TAP_SLACK_MM = 6

/** Every tap is reported at once; the second of a pair brings a `doubleTap` with it. */
export class Taps {
  private first: { at: Point; liftedMs: number } | null = null

  add(timeMs: number, contact: Contact, report: Report): void {
    const at = contact.steadyPosition(Infinity)
    const tolerance = { x: contact.tolerance.x + DOUBLE_TAP_SLACK_MM, y: contact.tolerance.y + DOUBLE_TAP_SLACK_MM }
    const isSecond = this.first !== null && contact.startMs - this.first.liftedMs <= DOUBLE_TAP_GAP_MS && isWithin(tolerance, this.first.at, at)
    report.gesture('tap', at)
    if (isSecond) report.gesture('doubleTap', at)
    this.first = isSecond ? null : { at, liftedMs: timeMs }
  }

  forget(): void {
    this.first = null
  }
}
