import { fromMm, type Point, type Screen } from '../geometry'
import type { Gesture, GestureProgress, GestureType } from './types'

/** Collects one frame's findings, and turns the recognisers' millimetres into screen pixels. */
export class Report {
  readonly gestures: Gesture[] = []
  readonly progress: GestureProgress[] = []

  constructor(private readonly screen: Screen) {}

  gesture(type: GestureType, at: Point): void {
    this.gestures.push({ type, ...fromMm(this.screen, at) })
  }

  motion(type: GestureProgress['type'], phase: GestureProgress['phase'], from: Point, to: Point, scale = 1): void {
    const step = fromMm(this.screen, { x: to.x - from.x, y: to.y - from.y })
    this.progress.push({ type, phase, ...fromMm(this.screen, to), dx: step.x, dy: step.y, scale })
  }
}
