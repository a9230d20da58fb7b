const CELLS = 24
const REDRAW_MS = 100
const CLEAR_LINE = '\r\u001b[K'

/** One line on standard error, drawn only when that is a terminal. */
export class ProgressBar {
  private readonly enabled = process.stderr.isTTY && process.env.TERM !== 'dumb'
  private drawnAt = -Infinity
  private visible = false

  update(frames: number, timeMs: number, durationMs: number | null): void {
    if (!this.enabled || (this.visible && performance.now() - this.drawnAt < REDRAW_MS)) return
    let text = `${frames} frames, ${(timeMs / 1000).toFixed(1)} s`
    if (durationMs) {
      const share = Math.min(1, Math.max(0, timeMs / durationMs))
      text = `${'█'.repeat(Math.round(share * CELLS)).padEnd(CELLS, '░')} ${Math.round(share * 100)}%  ${text}`
    }
    process.stderr.write(CLEAR_LINE + text.slice(0, (process.stderr.columns || 80) - 1))
    this.drawnAt = performance.now()
    this.visible = true
  }

  clear(): void {
    if (this.visible) process.stderr.write(CLEAR_LINE)
    this.visible = false
  }
}
