import { calibrateOnRig } from '../../src/capture/rig/calibrate'
import type { Pose, RigOptions } from '../../src/capture/rig/options'
import { VirtualRig } from '../../src/capture/rig/rig'
import { RigScript, WARM_UP_MS } from '../../src/capture/rig/script'
import { createEngine } from '../../src/engine'
import type { Calibration } from '../../src/engine/calibration/types'
import type { Frame } from '../../src/engine/frame'
import { distanceMm, type Point } from '../../src/engine/geometry'
import type { Engine, EngineOptions, FrameResult } from '../../src/engine/types'
import { calibrationOf } from './rig-calibration'

const SMALL_PICTURE = { width: 640, height: 480 }

/** An engine in front of a virtual rig, with a clock. */
export class BenchRig {
  readonly script: RigScript
  timeMs = 0
  /** Changes each frame on its way to the engine. */
  alter = (frame: Frame) => frame

  private constructor(
    readonly engine: Engine,
    public rig: VirtualRig,
  ) {
    this.script = new RigScript(rig.options.framesPerSecond)
  }

  static async cold(rig: Partial<RigOptions> = {}, engine: EngineOptions = {}) {
    return new BenchRig(await createEngine(engine), new VirtualRig({ ...SMALL_PICTURE, ...rig }))
  }

  static async warm(calibration: Calibration | null, rig: Partial<RigOptions> = {}, engine: EngineOptions = {}) {
    const bench = await BenchRig.cold(rig, { calibration, ...engine })
    bench.play(bench.script.empty(WARM_UP_MS))
    return bench
  }

  static calibration(rig: Partial<RigOptions> = {}) {
    return calibrationOf({ ...SMALL_PICTURE, ...rig })
  }

  calibrate() {
    const { calibration, timeMs } = calibrateOnRig(this.engine, this.rig, this.timeMs)
    this.timeMs = timeMs
    return calibration
  }

  play(...parts: Pose[][]) {
    const results = parts.flat().map((pose) => {
      this.timeMs += 1000 / this.rig.options.framesPerSecond
      return this.engine.process(this.alter(this.rig.render(pose, this.timeMs)))
    })
    return summarise(results)
  }

  /** Shows each dot, and presses where `aim` says; nowhere if it says null. */
  touchDots(dots: Point[], aim: (dot: Point) => Point | null = (dot) => dot) {
    this.play(this.script.empty(WARM_UP_MS))
    for (const dot of dots) {
      this.engine.showDot(dot)
      const at = aim(dot)
      this.play(at ? this.script.press(at, 500) : this.script.empty(500))
    }
    this.engine.showDot(null)
  }

  /** How far from the point a tap there lands; Infinity unless it gives exactly one contact and one tap. */
  tapErrorMm(point: Point) {
    const { contacts, gestures } = this.play(this.script.tap(point))
    if (contacts.length !== 1 || gestures.join() !== 'tap') return Infinity
    return distanceMm(this.rig.options.screen, contacts[0][contacts[0].length >> 1], point)
  }
}

function summarise(results: FrameResult[]) {
  const touching = results.flatMap(({ fingers }) => fingers.filter(({ state }) => state !== 'hover'))
  return {
    results,
    last: results[results.length - 1],
    /** The frames of each id that touched. */
    contacts: [...new Set(touching.map(({ id }) => id))].map((id) => touching.filter((finger) => finger.id === id)),
    gestures: results.flatMap(({ gestures }) => gestures.map(({ type }) => type)),
    cancelled: results.flatMap(({ cancelled }) => cancelled),
    healths: [...new Set(results.map(({ health }) => health))],
  }
}

/** A repeatable stream of numbers from 0 to 1. */
export function seededRandom(seed: number) {
  return () => (seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32
}
