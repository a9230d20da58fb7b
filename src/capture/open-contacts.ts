import type { GestureProgress } from '../engine/gestures/types'
import type { TrackedFrame } from './types'

/** Remembers what the last frames left under way, so that the page can cancel it even when the worker is gone. */
export class OpenContacts {
  private last: TrackedFrame | null = null
  private readonly streams = new Map<GestureProgress['type'], GestureProgress>()

  note(frame: TrackedFrame): void {
    this.last = frame
    for (const progress of frame.progress) {
      if (progress.phase === 'end' || progress.phase === 'cancel') this.streams.delete(progress.type)
      else this.streams.set(progress.type, progress)
    }
  }

  /** The frame that ends it all, or null if no frame has come since the last one. */
  release(): TrackedFrame | null {
    if (!this.last) return null
    const { timeMs, fingers } = this.last
    const cancelled = fingers.filter(({ state }) => state !== 'hover').map(({ id }) => id)
    const progress = [...this.streams.values()].map((open) => ({ ...open, phase: 'cancel' as const, dx: 0, dy: 0 }))
    this.last = null
    this.streams.clear()
    return { timeMs, fingers: [], cancelled, gestures: [], progress, health: 'starting', arrivedAt: performance.now() }
  }
}
