import type { Point } from '../geometry'
import type { Mat, OpenCv } from '../opencv'
import type { Arena } from './kernels/arena'
import type { Plane } from './pyramid'

/** A contour smaller than this share of the picture is noise. */
const LEAST_AREA = 0.0008

/** The foreground as whole shapes: cleaned by morphology and outlined by contours. */
export class Hands {
  /** The outer contour of each shape, as x and y in turn, in cells. */
  private outlines: Int32Array[] = []
  private readonly shapes: Mat
  private readonly covered: Mat
  private readonly hierarchy: Mat
  private readonly small: Mat
  private readonly large: Mat
  private readonly contours: InstanceType<OpenCv['MatVector']>
  private kept: number[] = []

  constructor(
    private readonly cv: OpenCv,
    private readonly arena: Arena,
    private readonly mask: Plane,
    /** Pixels to a cell. */
    private readonly cell: number,
  ) {
    this.shapes = cv.Mat.zeros(mask.height, mask.width, cv.CV_8UC1)
    this.covered = cv.Mat.zeros(mask.height, mask.width, cv.CV_8UC1)
    this.hierarchy = new cv.Mat()
    this.small = cv.Mat.ones(2, 2, cv.CV_8UC1)
    this.large = cv.Mat.ones(5, 5, cv.CV_8UC1)
    this.contours = new cv.MatVector()
  }

  /** Outlines the shapes in the mask. */
  find(): void {
    const { cv, mask, shapes } = this
    const { data } = shapes
    for (let y = 0; y < mask.height; y++) {
      data.set(this.arena.bytes.subarray(mask.at + y * mask.stride, mask.at + y * mask.stride + mask.width), y * mask.width)
    }
    // Eroding parts shapes from the thin lines that a shaking mirror leaves along every edge.
    cv.erode(shapes, shapes, this.small)
    cv.findContours(shapes, this.contours, this.hierarchy, cv.RETR_EXTERNAL, cv.CHAIN_APPROX_SIMPLE)
    this.outlines = []
    this.kept = []
    for (let i = 0; i < this.contours.size(); i++) {
      const contour = this.contours.get(i)
      if (contour.rows >= 4 && cv.contourArea(contour) >= LEAST_AREA * mask.width * mask.height) {
        this.outlines.push(contour.data32S.slice())
        this.kept.push(i)
      }
      contour.delete()
    }
  }

  /** The cleaned mask, with no padding. */
  copyShapes(): Uint8Array {
    return this.shapes.data.slice()
  }

  /** In camera pixels. */
  polygons(): Point[][] {
    return this.outlines.map((cells) =>
      Array.from({ length: cells.length / 2 }, (_, i) => ({ x: cells[2 * i] * this.cell, y: cells[2 * i + 1] * this.cell })),
    )
  }

  /** One byte a cell: the discs, every shape that meets one, and a margin. Valid until OpenCV next allocates. */
  cover(discs: readonly (Point & { radius: number })[]): Uint8Array {
    const { cv, covered, cell } = this
    const white = new cv.Scalar(255)
    covered.data.fill(0)
    this.polygons().forEach((polygon, i) => {
      const meets = discs.some((disc) => polygon.some(({ x, y }) => Math.hypot(x - disc.x, y - disc.y) < 2 * disc.radius))
      if (meets) cv.drawContours(covered, this.contours, this.kept[i], white, cv.FILLED)
    })
    for (const { x, y, radius } of discs) {
      cv.circle(covered, new cv.Point(Math.round(x / cell), Math.round(y / cell)), Math.ceil(radius / cell), white, cv.FILLED)
    }
    cv.dilate(covered, covered, this.large)
    return covered.data
  }

  dispose(): void {
    for (const owned of [this.shapes, this.covered, this.hierarchy, this.small, this.large, this.contours]) owned.delete()
  }
}
