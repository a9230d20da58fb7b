import type { Glass } from '../calibration/glass'
import { along } from '../directions'
import { clamp, type Point } from '../geometry'
import { cauchy, norm } from '../numbers'
import { CLEAR_REFLECTION, midpoint, type Sighting } from '../vision/sighting'

/** A fingertip measured against the screen, in millimetres. */
export interface Reading {
  /** The point under it, and the same if it is known to touch, which is surer. */
  hovering: Point
  touching: Point
  heightMm: number
  /** The standard error of the height. */
  heightDoubtMm: number
  /** The likely error along each axis of the screen. */
  accuracyMm: Point
  /** What the height rests on. With no reflection it is the finger's width, which only a plain, steady outline gives well. */
  basis: 'reflection' | 'width' | 'guess'
}

/** One opinion on the gap, in pixels. */
interface Cue {
  gap: number
  sigma: number
}

/** Errors that do not average out over a touch: in radii of the finger, and for the reflection in pixels besides. */
const REFLECTION_BIAS = { radii: 0.012, px: 0.4 }
const RESTING_BIAS = { radii: 0.035, px: 0.5 }
/** The error that each pixel of movement since the last frame adds to the reflection's gap. */
const BLUR_ERROR = 0.15
const PLAIN_QUALITY = 0.45
const USUAL_ROW_ERROR_PX = 0.35
const CALIBRATION_ERROR_MM = 0.4

/** The weighted mean, in which a cue that is far from `start` and from the others counts little. */
function fuse(cues: readonly Cue[], start: Cue): Cue {
  let fused = start
  for (let round = 0; round < 3; round++) {
    const { gap } = fused
    const weights = cues.map((cue) => cauchy(cue.gap - gap, 2 * norm(cue.sigma, start.sigma)) / cue.sigma ** 2)
    const total = weights.reduce((sum, weight) => sum + weight)
    fused = { gap: cues.reduce((sum, cue, i) => sum + cue.gap * weights[i], 0) / total, sigma: 1 / Math.sqrt(total) }
  }
  return fused
}

/** Fuses the reflection, the finger's width and, for a touch, the tip's own row. `undoDrift` leads to the calibrated picture. */
export function locate(sighting: Sighting, glass: Glass, undoDrift: (point: Point) => Point): Reading | null {
  const { reflection, expected, confidence, up, outline, blurPx, quality } = sighting
  const { radius } = outline
  const reflected = confidence >= CLEAR_REFLECTION
  const bias = norm(REFLECTION_BIAS.radii * radius, REFLECTION_BIAS.px)
  const byReflection = { gap: reflection.gap, sigma: norm(norm(reflection.sigma, bias), BLUR_ERROR * blurPx) }
  const cues = [...(reflected ? [byReflection] : []), ...(expected ? [expected] : [])]
  if (cues.length === 0) return null
  const resting = { gap: glass.restingGap(sighting.widthPx), sigma: norm(norm(RESTING_BIAS.radii * radius, RESTING_BIAS.px), BLUR_ERROR * blurPx) }
  const free = fuse(cues, cues[0])
  const under = undoDrift(midpoint(sighting, Math.max(free.gap, resting.gap)))
  const contact = undoDrift(midpoint(sighting, fuse([...cues, resting], resting).gap))
  const pixelsPerMm = glass.pixelsPerMm(under)
  if (!(pixelsPerMm > 0)) return null

  const isPlain = quality >= PLAIN_QUALITY && sighting.frames > 1 && free.gap > resting.gap - 3 * free.sigma - 0.3 * radius
  const hovering = glass.toScreenMm(under)
  const rowOff = glass.toScreenMm(along(under, up, USUAL_ROW_ERROR_PX))
  const accuracy = (error: number): number => clamp(norm(CALIBRATION_ERROR_MM, error), 0, 10)
  return {
    hovering,
    touching: glass.pixelsPerMm(contact) > 0 ? glass.toScreenMm(contact) : hovering,
    heightMm: Math.max(0, (free.gap - resting.gap / 2) / (2 * pixelsPerMm)),
    heightDoubtMm: free.sigma / (2 * pixelsPerMm),
    accuracyMm: { x: accuracy(rowOff.x - hovering.x), y: accuracy(rowOff.y - hovering.y) },
    basis: reflected ? 'reflection' : isPlain ? 'width' : 'guess',
  }
}
