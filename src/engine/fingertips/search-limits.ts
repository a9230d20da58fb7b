import type { Camera } from '../camera/camera'
import type { Perspective } from '../camera/perspective'
import { across, along, dot, type Side, TOWARD } from '../directions'
import { type Point, toMm } from '../geometry'
import { norm } from '../numbers'
import { ANY_ROW, type Range, type RowsFor } from './caps'
import type { GapGuess } from './types'

/**
 * Fingers higher than this are not followed. One that was touching is looked for further, to be sure that it has
 * lifted.
 */
const HIGHEST_MM = { hovering: 13, lifting: 24 }
/** The same in radii of a finger, for its centre. */
const HIGHEST_RADII = 3.5
/** How far a finger's width may be from the calibrated one's, as a share: another finger, or another person's. */
const WIDTH_RANGE = 0.25
/** What a slant adds to the doubt in a width, by its squared sine. */
const SLANT_DOUBT = 0.06
/** The gap of a finger pressed hard, in radii. */
export const FLATTEST_GAP = -0.28

/** Uses a calibration to say where fingers can be in the picture as it is now, and where their reflections will lie. */
export class SearchLimits {
  private readonly usualRadii: Range
  /** Points round the reach: where they are on the glass, their rows, and a finger's radius there. */
  private readonly places: { mm: Point; y: number; radius: number }[]
  private rowsFrom: Camera

  /** `edge` outlines the reach, in screen pixels. */
  constructor(
    readonly perspective: Perspective,
    edge: readonly Point[],
    private readonly glass: Side,
  ) {
    const camera = (this.rowsFrom = perspective.camera)
    this.places = edge.map((point) => {
      const mm = toMm(perspective.screen, point)
      const seen = camera.project(mm.x, mm.y)
      return { mm, y: seen.y, radius: perspective.fingerWidthAt(seen) / 2 }
    })
    const radii = this.places.map(({ radius }) => radius)
    this.usualRadii = { least: Math.min(...radii), most: Math.max(...radii) }
  }

  /** Small fingers are far ones, and those show in only a band of the picture. */
  readonly rowsFor: RowsFor = (radii) => {
    const leeway = 1 + this.widthRange
    const toward = TOWARD[this.glass]
    this.followCamera()
    const rows = { least: Infinity, most: -Infinity }
    for (const { y, radius } of this.places) {
      if (radius * leeway < radii.least || radius > radii.most * leeway) continue
      const lifted = y - toward.y * HIGHEST_RADII * radius
      rows.least = Math.min(rows.least, y - 2 * radius, lifted - 2 * radius)
      rows.most = Math.max(rows.most, y + 2 * radius, lifted + 2 * radius)
    }
    if (rows.least > rows.most) return null
    return toward.y === 0 ? ANY_ROW : rows
  }

  private followCamera(): void {
    const { camera } = this.perspective
    if (camera === this.rowsFrom) return
    this.rowsFrom = camera
    for (const place of this.places) place.y = camera.project(place.mm.x, place.mm.y).y
  }

  private get widthRange(): number {
    return WIDTH_RANGE + this.perspective.widthDoubt
  }

  /**
   * Null if a finger of this width cannot be near the glass here. `slack` is the doubt in the measured width, as a
   * share.
   */
  gapFor(
    tip: Point,
    up: Point,
    axis: Point | null,
    widthPx: number,
    slack: number,
    wasTouching = false,
  ): GapGuess | null {
    const radius = widthPx / 2
    const range = this.widthRange + slack
    if (radius < this.usualRadii.least / (1 + range) || radius > this.usualRadii.most * (1 + range)) return null
    const flattest = FLATTEST_GAP * radius
    const from = this.perspective.glassFromWidth(tip, up, widthPx, axis)
    const highest =
      2 *
      HIGHEST_MM[wasTouching ? 'lifting' : 'hovering'] *
      Math.abs(this.perspective.pixelsPerMm(along(tip, up, from?.ahead ?? 0)))
    if (!from) return { least: flattest, most: highest }
    const gap = 2 * from.ahead
    const slant = axis ? dot(axis, across(up)) : 0
    const leeway = 2 * from.perWidth * range
    if (gap + leeway < 0 || gap > highest + from.perWidth * slack) return null
    return {
      least: Math.max(flattest, gap - leeway - 0.3 * radius),
      most: Math.min(1.2 * highest, gap + leeway + 0.3 * radius),
      expected: { gap, sigma: 2 * from.perWidth * norm(this.perspective.widthDoubt, slack + SLANT_DOUBT * slant ** 2) },
    }
  }
}
