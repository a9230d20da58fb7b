import type { Calibration } from '../engine/calibration/types'
import type { Point } from '../engine/geometry'
import type { FrameResult } from '../engine/types'
import { DEFAULT_BINDINGS, type Gestures } from '../profile/gestures'
import { GestureBinder, type Command } from './actions/binder'
import { PageActions, type ActionListeners } from './actions/page-actions'
import { Dwell, lowestFinger } from './dwell'
import { PageTouch } from './page-touch'
import { Stretch } from './reach-area'
import { screenToViewport, watchViewport } from './viewport'

export interface TouchSetup {
  calibration: Pick<Calibration, 'screen' | 'reach'>
  gestures?: Gestures
  stretch?: boolean
  /** How long a hovering finger must stay still to click; 0 turns that off. */
  dwellMs?: number
}

/** Where a finger points, in the viewport. */
export interface Cursor extends Point {
  id: number
  touching: boolean
  heightMm: number
  /** How near it is to a dwell click, from 0 to 1. */
  dwell: number
}

export interface TouchListeners extends ActionListeners {
  onCursors?: (cursors: Cursor[]) => void
  /** A bound gesture is about to act. */
  onCommand?: (command: Command) => void
}

const DEFAULT_GESTURES: Gestures = { bindings: DEFAULT_BINDINGS, custom: [] }

/** Touch for one page: frames in; pointer events, dwell clicks and bound actions out. */
export class TouchSession {
  private page: { touch: PageTouch; actions: PageActions } | null = null
  private readonly binder = new GestureBinder()
  private stretch: Stretch | null = null
  private dwell: Dwell | null = null
  private stopWatching: (() => void) | null = null
  /** A handler of one of our events may stop tracking, which sends one more frame before this one is done. */
  private readonly queue: (() => void)[] = []

  constructor(private readonly listeners: TouchListeners = {}) {}

  /** Applies at once, and leaves the fingers that are down as they are. */
  configure({ calibration, gestures = DEFAULT_GESTURES, stretch = false, dwellMs = 0 }: TouchSetup): void {
    const { screen } = calibration
    const touch = this.page?.touch ?? new PageTouch(screen)
    this.page ??= { touch, actions: new PageActions(touch, this.listeners) }
    touch.screen = screen
    touch.pans = gestures.bindings.drag.type === 'none'
    this.binder.configure({ screen, gestures })
    this.stretch = stretch ? new Stretch(calibration) : null
    // A new `Dwell` would forget that the finger has just clicked, and click the same switch again.
    this.dwell = dwellMs > 0 ? Object.assign(this.dwell ?? new Dwell(screen, dwellMs), { screen, dwellMs }) : null
  }

  update(result: FrameResult): void {
    // Frames keep coming in a hidden tab, but those touches are meant for whatever is on show.
    if (document.hidden) this.release()
    else this.inTurn(() => this.apply(result))
  }

  /** Ends every touch without a click, and leaves no listener or timer behind. The next frame starts it again. */
  release(): void {
    this.inTurn(() => {
      if (!this.stopWatching) return
      this.stopWatching()
      this.stopWatching = null
      this.page?.touch.release()
      this.binder.reset()
      this.listeners.onCursors?.([])
    })
  }

  private inTurn(task: () => void): void {
    if (this.queue.push(task) > 1) return
    try {
      for (const next of this.queue) next()
    } finally {
      this.queue.length = 0
    }
  }

  private apply(result: FrameResult): void {
    if (!this.page) return
    this.stopWatching ??= watchViewport()
    const { touch, actions } = this.page
    const placed = (point: Point): Point => this.stretch?.point(point) ?? point
    const shown = this.stretch?.result(result) ?? result
    touch.update(shown)
    for (const command of this.binder.update(result)) {
      if (touch.claimed && command.action.type !== 'rightClick') continue
      if (!touch.claimed) touch.cancelPresses()
      if (typeof command.cause === 'object') touch.undoPan()
      this.listeners.onCommand?.(command)
      const point = screenToViewport(touch.screen, placed(command.at))
      actions.perform(command.action, { point, timeMs: result.timeMs, motion: command.motion })
    }
    const pointing = lowestFinger(shown.fingers)
    const dwell = this.dwell?.update(result.timeMs, result.fingers)
    if (pointing && dwell?.click) touch.clickWith(pointing, placed(dwell.click))
    this.listeners.onCursors?.(
      shown.fingers.map((finger) => ({
        ...screenToViewport(touch.screen, finger),
        id: finger.id,
        touching: finger.state !== 'hover',
        heightMm: finger.heightMm,
        dwell: finger === pointing ? (dwell?.progress ?? 0) : 0,
      })),
    )
  }
}
