import { Calibrator } from './calibration/calibrator'
import { cameraOfCalibration } from './camera/fit-camera'
import { Perspective } from './camera/perspective'
import { rescaleCalibration } from './calibration/mapping'
import { type Calibration, CalibrationError, type CalibrationMode, unlessRefused } from './calibration/types'
import { Contacts } from './contacts/contacts'
import { locate } from './contacts/locate'
import type { Finger } from './contacts/types'
import { type Frame, FrameError, LARGEST_FRAME, planesOf } from './frame'
import type { Point, Screen } from './geometry'
import { GestureRecogniser } from './gestures/recogniser'
import { HealthMonitor } from './health'
import type { OpenCv } from './opencv'
import { fetchOpenCv, heapBytesOf } from './opencv-loader'
import { startLaps } from './stopwatch'
import { describeSight, NO_SIGHT } from './sight'
import {
  DEFAULT_TUNING,
  type Engine,
  type EngineOptions,
  type FrameResult,
  type Health,
  type Sight,
  type Tuning,
} from './types'
import type { Arena } from './picture/kernels/arena'
import { Pipeline } from './pipeline'

type Touches = Pick<FrameResult, 'fingers' | 'cancelled' | 'gestures' | 'progress'>

/** Four bytes a pixel, and as much again for padded rows. */
const LARGEST_FRAME_BYTES = 8 * LARGEST_FRAME.width * LARGEST_FRAME.height
const TUNING_RANGE: Record<keyof Tuning, [number, number]> = { sensitivity: [1, 10], smoothing: [0, 10] }

/** Joins the stages: the pixel pipeline, calibration, contacts and gestures. */
export class TouchEngine implements Engine {
  private readonly contacts = new Contacts()
  private readonly monitor = new HealthMonitor()
  private readonly clock: (() => number) | undefined
  private cv: OpenCv | null = null
  private tuning = DEFAULT_TUNING
  private pipeline: Pipeline | null = null
  private calibration: Calibration | null = null
  private calibrator: Calibrator | null = null
  private perspective: Perspective | null = null
  private gestures: GestureRecogniser | null = null
  /** Contacts that ended between frames, or before this frame's own. */
  private ended: Touches = noTouches()
  private last: { timeMs: number; health: Health } = { timeMs: 0, health: 'starting' }

  constructor(
    private readonly arena: Arena,
    options: EngineOptions,
  ) {
    this.clock = options.clock
    this.tune(options)
    this.setCalibration(options.calibration ?? null)
  }

  get kernels(): 'simd' | 'plain' {
    return this.arena.kind
  }

  get heapBytes(): number {
    return this.arena.bytes.length + (this.cv ? heapBytesOf(this.cv) : 0)
  }

  async prepare(): Promise<void> {
    this.cv = await fetchOpenCv()
    this.pipeline?.scene.useOpenCv(this.cv)
  }

  frameBuffer(byteLength: number): Uint8Array {
    if (!(byteLength >= 0 && byteLength <= LARGEST_FRAME_BYTES)) {
      throw new FrameError(`A frame has at most ${LARGEST_FRAME_BYTES} bytes, not ${byteLength}.`)
    }
    return this.arena.spare(byteLength)
  }

  process(frame: Frame): FrameResult {
    const { timeMs } = frame
    if (!Number.isFinite(timeMs))
      throw new FrameError(`The frame's time is ${timeMs}; it must be a number of milliseconds.`)
    planesOf(frame)
    if (this.pipeline?.size.width !== frame.width || this.pipeline.size.height !== frame.height) {
      // New planes will overwrite a frame that lies in wasm memory.
      frame = { ...frame, data: new Uint8Array(frame.data) }
      this.resize(frame)
    }
    const pipeline = this.pipeline as Pipeline
    if (!this.monitor.tick(timeMs)) {
      this.cancelContacts()
      pipeline.restartClock()
    }
    const { stageMs, lap } = startLaps(this.clock)
    const fault = pipeline.look(frame, lap)
    const health = fault ?? this.monitor.assess(pipeline, timeMs)
    const dot = this.calibrator?.observe(pipeline.sightings, pipeline.scene.registration, timeMs)
    this.last = { timeMs, health }

    const { perspective, gestures } = this
    if (fault || pipeline.scene.isLost(timeMs)) this.cancelContacts()
    const touches = this.takeEnded()
    if (perspective && gestures) {
      // While the view is in doubt no touch begins or moves, and one under way is held as if unseen.
      const trusted = pipeline.isTrusted ? pipeline.sightings : []
      const readings = trusted.map((sighting) => locate(sighting, perspective)).filter((reading) => reading !== null)
      const { fingers, cancelled } = this.contacts.update(readings, timeMs, perspective.screen, this.tuning)
      append(touches, fingers, cancelled, gestures.update(timeMs, fingers, cancelled))
    }
    lap('contacts')
    return { timeMs, ...touches, health, ...(dot && { dot }), ...(stageMs && { stageMs }) }
  }

  skip(timeMs: number): void {
    if (!this.monitor.tick(timeMs)) this.pipeline?.restartClock()
  }

  release(): FrameResult {
    this.cancelContacts()
    return { ...this.last, ...this.takeEnded() }
  }

  tune(tuning: Partial<Tuning>): void {
    const next = { ...this.tuning }
    for (const name of ['sensitivity', 'smoothing'] as const) {
      const [least, most] = TUNING_RANGE[name]
      next[name] = tuning[name] ?? next[name]
      if (!(next[name] >= least && next[name] <= most))
        throw new RangeError(`The ${name} is ${next[name]}; it must be from ${least} to ${most}.`)
    }
    this.tuning = next
  }

  setCalibration(calibration: Calibration | null): void {
    this.calibration = calibration
    if (!this.calibrator) this.configure()
  }

  beginCalibration(screen: Screen, mode: CalibrationMode = 'full'): void {
    if (mode === 'touchUp' && !this.calibration)
      throw new CalibrationError('There is no calibration to touch up. Calibrate in full.')
    if (!this.cv) throw new Error('The engine cannot calibrate until `prepare` has loaded OpenCV.js.')
    this.calibrator = new Calibrator(this.cv, screen, mode === 'touchUp' ? this.calibration : null)
    this.configure()
  }

  showDot(dot: Point | null): void {
    this.calibrator?.showDot(dot)
  }

  finishCalibration(): Calibration {
    this.calibration = this.fitDots()
    this.calibrator = null
    this.configure()
    return this.calibration
  }

  cancelCalibration(): void {
    if (!this.calibrator) return
    this.calibrator = null
    this.configure()
  }

  previewCalibration(): Calibration | null {
    return unlessRefused(() => this.fitDots())
  }

  sight(): Sight {
    return this.pipeline ? describeSight(this.pipeline, this.monitor.framesPerSecond) : NO_SIGHT
  }

  dispose(): void {
    this.pipeline?.dispose()
    this.pipeline = null
  }

  private fitDots(): Calibration {
    const { calibrator, pipeline } = this
    if (!calibrator) throw new CalibrationError('No calibration is under way. Begin one first.')
    if (!pipeline) throw new CalibrationError('No frames have arrived. Start the camera, then calibrate again.')
    const fitted = calibrator.fit(pipeline.size, pipeline.reflections.glassSide.likeliest ?? 'top')
    return {
      ...fitted,
      finger: pipeline.reflections.traits.skin,
      landmarks: pipeline.scene.registration?.steadyLandmarks() ?? [],
    }
  }

  private resize({ width, height }: Frame): void {
    if (this.pipeline) this.monitor.announce('resolutionChanged')
    this.pipeline?.dispose()
    this.pipeline = new Pipeline(this.arena, { width, height })
    if (this.cv) this.pipeline.scene.useOpenCv(this.cv)
    this.calibrator?.forgetDots()
    this.configure()
  }

  /** Sets every stage up for the calibration in use, or for making one. */
  private configure(): void {
    this.cancelContacts()
    const { pipeline } = this
    const calibration =
      pipeline && this.calibration && !this.calibrator
        ? rescaleCalibration(this.calibration, { camera: pipeline.size })
        : null
    this.perspective =
      calibration && new Perspective(cameraOfCalibration(calibration), calibration.screen, calibration.points)
    this.gestures = calibration && new GestureRecogniser(calibration.screen)
    pipeline?.expect(calibration && this.perspective && { calibration, perspective: this.perspective })
  }

  private cancelContacts(): void {
    const cancelled = this.contacts.cancel()
    if (cancelled.length === 0 || !this.gestures) return
    append(this.ended, [], cancelled, this.gestures.update(this.last.timeMs, [], cancelled))
  }

  private takeEnded(): Touches {
    const { ended } = this
    this.ended = noTouches()
    return ended
  }
}

function noTouches(): Touches {
  return { fingers: [], cancelled: [], gestures: [], progress: [] }
}

function append(
  touches: Touches,
  fingers: Finger[],
  cancelled: number[],
  made: Pick<Touches, 'gestures' | 'progress'>,
): void {
  touches.fingers.push(...fingers)
  touches.cancelled.push(...cancelled)
  touches.gestures.push(...made.gestures)
  touches.progress.push(...made.progress)
}
