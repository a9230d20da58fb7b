const TICK_MS = 250
/** Silence is counted in ticks: a page that was itself blocked has frames waiting, and has missed none. */
const STALLED_TICKS = 3
/** No timer fires until frames are this late, so that a page with a healthy camera is not woken. */
const UNWATCHED_TICKS = 2
const FIRST_FRAME_TICKS = 20
const LOST_TICKS = 40
/** The wall clock runs on through a sleep, where frame timestamps may not. */
const SLEEP_MS = 8000

export interface Alarms {
  /** No frame for under a second. */
  stalled(): void
  /** No frame for ten seconds, and again after each ten more. */
  lost(): void
  slept(): void
}

export class Watchdog {
  private silentTicks = 0
  private stalledAt = FIRST_FRAME_TICKS
  private awakeAt = Date.now()
  private timer?: ReturnType<typeof setTimeout>

  constructor(private readonly alarms: Alarms) {
    this.wait(UNWATCHED_TICKS)
  }

  /** Call for each frame, before acting on it. */
  feed(): void {
    this.silentTicks = 0
    this.stalledAt = STALLED_TICKS
    this.wait(UNWATCHED_TICKS)
    this.checkForSleep()
  }

  stop(): void {
    clearTimeout(this.timer)
  }

  private wait(ticks: number): void {
    clearTimeout(this.timer)
    this.timer = setTimeout(() => this.tick(ticks), ticks * TICK_MS)
  }

  private tick(ticks: number): void {
    this.silentTicks += ticks
    this.wait(1)
    if (this.checkForSleep()) return
    if (this.silentTicks === this.stalledAt) this.alarms.stalled()
    if (this.silentTicks % LOST_TICKS === 0) this.alarms.lost()
  }

  private checkForSleep(): boolean {
    const slept = Date.now() - this.awakeAt > SLEEP_MS
    this.awakeAt = Date.now()
    if (slept) this.alarms.slept()
    return slept
  }
}
