import { centroid, clamp, distance, type Point, toMm } from '../geometry'
import { mean, median, norm } from '../numbers'
import { across, along, dot, leaning, TOWARD } from '../vision/sides'
import { undistort } from './lens'
import { cameraToScreen } from './mapping'
import { depthTerm, invert, multiply, scaling } from './matrix'
import type { Calibration } from './types'

export type GlassInput = Pick<Calibration, 'screen' | 'camera' | 'orientation' | 'points' | 'homography' | 'lens'>

const USUAL_FINGER_MM = 15

/** What a calibration implies about the picture: how large things look at each place on the glass, and which way is toward it. */
export class Glass {
  /** As this camera measures it. */
  fingerWidthMm = USUAL_FINGER_MM
  /** False when the width is only the usual one. */
  readonly knowsWidth: boolean
  private readonly toward: Point
  private readonly sideways: Point
  private readonly toMm: number[]
  private readonly fromMm: number[]
  private readonly middle: Point
  /** The screen's axis that runs across the camera's view: 0 for x, 1 for y. */
  private readonly acrossAxis: number
  private readonly lean = { atMiddle: 0, slope: 0 }

  constructor(readonly input: GlassInput) {
    const { screen, points, lens, camera } = input
    this.toward = TOWARD[input.orientation.glass]
    this.sideways = across(this.toward)
    this.middle = centroid(points.map((point) => point.camera))
    const inMm = multiply(scaling(screen.widthMm / screen.width, screen.heightMm / screen.height), input.homography)
    const sign = Math.sign(depthTerm(inMm, undistort(lens, camera, this.middle)))
    this.toMm = inMm.map((value) => value * sign)
    this.fromMm = invert(this.toMm)
    const spread = (axis: number): number => mean(points.map((point) => Math.abs(this.stride(undistort(lens, camera, point.camera), axis))))
    this.acrossAxis = spread(0) >= spread(1) ? 0 : 1

    const widths = points.flatMap(({ camera, widthPx }) => (widthPx ? [(widthPx * USUAL_FINGER_MM) / this.fingerWidthAt(camera)] : []))
    this.knowsWidth = widths.length > 0
    if (this.knowsWidth) this.fingerWidthMm = median(widths)
    this.fitLean()
  }

  /** The direction from a fingertip at this place to its reflection. */
  upAt(point: Point): Point {
    return leaning(this.toward, this.lean.atMiddle + this.lean.slope * this.offCentre(point))
  }

  /** Camera pixels to a millimetre of height above this point of the glass. Below 0 past the horizon. */
  pixelsPerMm(point: Point): number {
    const flat = undistort(this.input.lens, this.input.camera, point)
    return (depthTerm(this.toMm, flat) * Math.abs(this.stride(flat, this.acrossAxis))) / this.lensStretch(point, flat, this.toward)
  }

  /** How wide this person's finger looks over this point of the glass. Off the axis a round finger is drawn wider. */
  fingerWidthAt(point: Point): number {
    const flat = undistort(this.input.lens, this.input.camera, point)
    const scale = depthTerm(this.toMm, flat) * norm(this.stride(flat, 0), this.stride(flat, 1))
    return (this.fingerWidthMm * scale) / this.lensStretch(point, flat, this.sideways)
  }

  /**
   * How far along `up` from a fingertip the glass must be for the finger to look this wide, and how many pixels that
   * changes for the whole width. Null where width says nothing of distance, as with a camera that faces the screen.
   */
  glassFromWidth(tip: Point, up: Point, widthPx: number): { ahead: number; perWidth: number } | null {
    let ahead = dot(this.middle, this.toward) - dot(tip, this.toward)
    let slope = 0
    for (let round = 0; round < (this.input.lens ? 3 : 2); round++) {
      const width = this.fingerWidthAt(along(tip, up, ahead))
      slope = this.fingerWidthAt(along(tip, up, ahead + 1)) - width
      if (!(slope > 0.02)) return null
      ahead += (widthPx - width) / slope
    }
    return { ahead, perWidth: widthPx / slope }
  }

  toScreenMm(point: Point): Point {
    return toMm(this.input.screen, cameraToScreen(this.input, point))
  }

  /** Sideways pixels for each millimetre along a screen axis, over the depth term. */
  private stride(flat: Point, axis: number): number {
    const { fromMm, sideways } = this
    return (fromMm[axis] - flat.x * fromMm[6 + axis]) * sideways.x + (fromMm[3 + axis] - flat.y * fromMm[6 + axis]) * sideways.y
  }

  private lensStretch(point: Point, flat: Point, direction: Point): number {
    const { lens, camera } = this.input
    return lens ? distance(flat, undistort(lens, camera, along(point, direction, 1))) : 1
  }

  private offCentre(point: Point): number {
    return (dot(point, this.sideways) - dot(this.middle, this.sideways)) / this.input.camera.width
  }

  /** A crooked mirror turns the lean, and a camera that looks past the horizon fans it out. Medians, since a dot may be off. */
  private fitLean(): void {
    const known = this.input.points.flatMap(({ camera, lean }) => (lean === undefined ? [] : [{ at: this.offCentre(camera), lean }]))
    if (known.length === 0) {
      const { fromMm, acrossAxis, sideways, toward } = this
      const flat = undistort(this.input.lens, this.input.camera, this.middle)
      const line = { x: fromMm[acrossAxis] - flat.x * fromMm[6 + acrossAxis], y: fromMm[3 + acrossAxis] - flat.y * fromMm[6 + acrossAxis] }
      this.lean.atMiddle = clamp(Math.atan(-dot(line, toward) / dot(line, sideways)), -0.5, 0.5)
      return
    }
    const slopes = known.flatMap((a) => known.filter((b) => b.at - a.at > 0.2).map((b) => (b.lean - a.lean) / (b.at - a.at)))
    this.lean.slope = slopes.length > 0 ? median(slopes) : 0
    this.lean.atMiddle = median(known.map(({ at, lean }) => lean - this.lean.slope * at))
  }
}
