import type { Glass } from '../calibration/glass'
import type { Point } from '../geometry'
import type { RadiusRange } from './caps'
import type { Drift, Hinge } from './drift'
import type { Expectations } from './pairs'
import type { GapGuess } from './reflection'
import { along, dot, TOWARD } from './sides'
import { screenToCamera } from '../calibration/mapping'
import type { Calibration } from '../calibration/types'

/** Fingers higher than this are not followed. */
const HIGHEST_HOVER_MM = 14
/** How far a finger's width may be from the calibrated one's, as a share: another finger, or another person's. */
const WIDTH_RANGE = { known: 0.22, unknown: 0.45 }
/** The doubt in a width measured of the calibrated finger. */
const WIDTH_DOUBT = { known: 0.03, unknown: 0.2 }

/** Uses a calibration to say where fingers can be, and where their reflections will lie. */
export class CalibratedExpectations implements Expectations {
  readonly radii: RadiusRange
  readonly hinge: Hinge
  private readonly widthIs: 'known' | 'unknown'

  constructor(
    calibration: Calibration,
    private readonly glass: Glass,
    private readonly drift: Drift,
  ) {
    this.widthIs = glass.knowsWidth ? 'known' : 'unknown'
    const edge = [...calibration.reach.map((point) => screenToCamera(calibration, point)), ...calibration.points.map(({ camera }) => camera)]
    const widths = edge.map((point) => glass.fingerWidthAt(point))
    const range = WIDTH_RANGE[this.widthIs]
    this.radii = { least: (Math.min(...widths) / 2) * (1 - range), most: (Math.max(...widths) / 2) * (1 + range) }
    const toward = TOWARD[calibration.orientation.glass]
    const farthest = edge.reduce((best, point) => (dot(point, toward) < dot(best, toward) ? point : best))
    this.hinge = { at: farthest, up: glass.upAt(farthest) }
  }

  upAt(point: Point): Point {
    return this.glass.upAt(point)
  }

  gapFor(apex: Point, up: Point, widthPx: number, slack: number): GapGuess | null {
    const radius = widthPx / 2
    if (radius < this.radii.least * (1 - slack) || radius > this.radii.most * (1 + slack)) return null
    const pressedFlat = -0.25 * radius
    const highest = (2 * HIGHEST_HOVER_MM * widthPx) / this.glass.fingerWidthMm
    const from = this.glass.glassFromWidth(along(apex, this.drift.shift, -1), up, widthPx)
    if (!from) return { least: pressedFlat, most: highest }
    const gap = 2 * from.ahead
    const range = 2 * from.perWidth * (WIDTH_RANGE[this.widthIs] + slack)
    if (gap + range < 0 || gap > highest + 2 * slack * from.perWidth) return null
    return {
      least: Math.max(pressedFlat, gap - range - 0.3 * radius),
      most: Math.min(1.2 * highest, gap + range + 0.3 * radius),
      expected: { gap, sigma: 2 * from.perWidth * WIDTH_DOUBT[this.widthIs] + 0.04 * radius },
    }
  }
}
