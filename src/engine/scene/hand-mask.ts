import type { Side } from '../directions'
import { across, along, dot, TOWARD } from '../directions'
import { type Disc, distance, type Point } from '../geometry'
import type { Mat, OpenCv } from '../opencv'
import { FINGER, MOVING_HAND, RESTING_HAND } from '../picture/kernels/covers'
import type { Arena } from '../picture/kernels/arena'
import { type Plane, readPlane } from '../picture/pyramid'

/** A contour smaller than this share of the picture is noise. */
const LEAST_AREA = 0.0008
const FEWEST_CORNERS = 8
/** How far inside its contour the middle of a fingertip lies, in cells. */
const DEPTH = { least: 2, most: 24 }

const scalarOf = (value: number): [number, number, number, number] => [value, 0, 0, 0]

interface Shape {
  /** Its place among OpenCV's contours. */
  index: number
  /** In camera pixels. */
  outline: Point[]
}

/** The foreground as whole shapes: cleaned by morphology and outlined by contours, when first asked for in a frame. */
export class HandMask {
  private found: Shape[] | null = null
  private readonly cleaned: Mat
  private readonly covered: Mat
  private readonly hierarchy: Mat
  private readonly small: Mat
  private readonly large: Mat
  private readonly contours: InstanceType<OpenCv['MatVector']>

  constructor(
    private readonly cv: OpenCv,
    private readonly arena: Arena,
    private readonly mask: Plane,
    /** Pixels to a cell. */
    private readonly cell: number,
  ) {
    this.cleaned = cv.Mat.zeros(mask.height, mask.width, cv.CV_8UC1)
    this.covered = cv.Mat.zeros(mask.height, mask.width, cv.CV_8UC1)
    this.hierarchy = new cv.Mat()
    this.small = cv.Mat.ones(2, 2, cv.CV_8UC1)
    this.large = cv.Mat.ones(5, 5, cv.CV_8UC1)
    this.contours = new cv.MatVector()
  }

  /** Call when the mask has changed. */
  forget(): void {
    this.found = null
  }

  get outlines(): Point[][] {
    return this.shapes().map(({ outline }) => outline)
  }

  /** The cleaned mask, with no padding, and the contours in it. */
  describe(): { cells: Uint8Array; contours: Point[][] } {
    const contours = this.outlines
    return { cells: this.cleaned.data.slice(), contours }
  }

  /** The round ends that the shapes stretch out toward one side. */
  ends(side: Side): Disc[] {
    const up = TOWARD[side]
    const discs: Disc[] = []
    for (const { outline } of this.shapes()) {
      const height = (i: number): number => dot(outline[(i + outline.length) % outline.length], up)
      outline.forEach((corner, i) => {
        const isPeak =
          height(i) > height(i - 1) &&
          height(i) >= height(i + 1) &&
          height(i) > height(i - 3) &&
          height(i) > height(i + 4)
        const disc = isPeak ? this.discBehind(corner, up) : null
        if (disc) discs.push(disc)
      })
    }
    return discs.sort((a, b) => b.radius - a.radius)
  }

  /**
   * One byte a cell, with a margin: `FINGER` in the discs, and a hand in every shape that meets one. Valid until OpenCV
   * next allocates.
   */
  cover(discs: readonly Disc[], isMoving: boolean): Uint8Array {
    const { cv, covered, cell } = this
    const [hand, finger] = [scalarOf(isMoving ? MOVING_HAND : RESTING_HAND), scalarOf(FINGER)]
    const meets = ({ outline }: Shape): boolean =>
      discs.some((disc) => outline.some((corner) => distance(corner, disc) < 2 * disc.radius))
    const held = this.shapes().filter(meets)
    covered.data.fill(0)
    for (const { index } of held) cv.drawContours(covered, this.contours, index, hand, cv.FILLED)
    for (const { x, y, radius } of discs) {
      cv.circle(
        covered,
        new cv.Point(Math.round(x / cell), Math.round(y / cell)),
        Math.ceil(radius / cell),
        finger,
        cv.FILLED,
      )
    }
    cv.dilate(covered, covered, this.large)
    return covered.data
  }

  dispose(): void {
    for (const owned of [this.cleaned, this.covered, this.hierarchy, this.small, this.large, this.contours])
      owned.delete()
  }

  private shapes(): Shape[] {
    if (this.found) return this.found
    const { cv, mask, cleaned, cell } = this
    readPlane(this.arena.bytes, mask, cleaned.data)
    // Eroding parts shapes from the thin lines that a shaking mirror leaves along every edge.
    cv.erode(cleaned, cleaned, this.small)
    cv.findContours(cleaned, this.contours, this.hierarchy, cv.RETR_EXTERNAL, cv.CHAIN_APPROX_SIMPLE)
    this.found = []
    for (let index = 0, count = this.contours.size(); index < count; index++) {
      const contour = this.contours.get(index)
      if (contour.rows >= FEWEST_CORNERS && cv.contourArea(contour) >= LEAST_AREA * mask.width * mask.height) {
        const corners = contour.data32S
        const outline: Point[] = []
        for (let i = 0; i < corners.length; i += 2) outline.push({ x: corners[i] * cell, y: corners[i + 1] * cell })
        this.found.push({ index, outline })
      }
      contour.delete()
    }
    return this.found
  }

  /** Goes into a shape from a corner until it is as deep as the shape is half wide, as the middle of a round end is. */
  private discBehind(corner: Point, up: Point): Disc | null {
    const { mask, cell } = this
    const { bytes } = this.arena
    const right = across(up)
    const isSet = ({ x, y }: Point, aside: number): boolean => {
      const column = Math.floor((x + right.x * aside * cell) / cell)
      const row = Math.floor((y + right.y * aside * cell) / cell)
      const isInside = column >= 0 && row >= 0 && column < mask.width && row < mask.height
      return isInside && bytes[mask.at + row * mask.stride + column] !== 0
    }
    const toEdge = (inside: Point, way: number, furthest: number): number => {
      let cells = 1
      while (cells <= furthest && isSet(inside, way * cells)) cells++
      return cells - 0.5
    }
    for (let depth = DEPTH.least; depth <= DEPTH.most; depth++) {
      const inside = along(corner, up, -depth * cell)
      if (!isSet(inside, 0)) return null
      const toLeft = toEdge(inside, -1, 2 * depth)
      const toRight = toEdge(inside, 1, 2 * depth)
      if (toLeft + toRight > 2 * depth) continue
      const { x, y } = along(inside, right, ((toRight - toLeft) * cell) / 2)
      return { x, y, radius: ((toLeft + toRight) * cell) / 2 }
    }
    return null
  }
}
