import { fuse, reflectionBias, restingBias } from '../camera/cues'
import type { Perspective } from '../camera/perspective'
import { along } from '../directions'
import { clamp, type Point } from '../geometry'
import { norm } from '../numbers'
import type { Track } from '../fingertips/types'
import { CLEAR_REFLECTION, midpoint, type Sighting } from '../reflections/sighting'
import { type Basis, basisOf, isFaint } from './basis'

/** A fingertip measured against the screen, in millimetres. */
export interface Reading {
  /** The point under it, and the same if it is known to touch, which is surer. */
  hovering: Point
  touching: Point
  /** One standard error of `touching`. It points along the line of sight. */
  doubt: Point
  heightMm: number
  /** The standard error of the height. */
  heightDoubtMm: number
  /** A height this small cannot be told from none, since its gap is about a pixel. */
  unseenMm: number
  /** The likely error along each axis of the screen. */
  accuracyMm: Point
  basis: Basis
  /** Its outline is faint, so in one frame the edge of the nail may be taken for the tip. */
  isFaint: boolean
  track: Track
}

/** The error that each pixel of movement since the last frame adds to the reflection's gap. */
const BLUR_ERROR = 0.15
/** A smear that swells a round tip also wears it down: what each pixel of radius adds to the gap, and to its error. */
const WEAR = { gap: 0.3, error: 0.4, errorOfSweep: 0.02 }
const UNSEEN_GAP_PX = 1.3
const USUAL_ROW_ERROR_PX = 0.35
const CALIBRATION_ERROR_MM = 0.4

/** Fuses the reflection, the finger's width and, for a touch, the tip's own row. */
export function locate(sighting: Sighting, perspective: Perspective): Reading | null {
  const { reflection, expected, confidence, up, outline, blurPx, isSliding } = sighting
  const { radius } = outline
  // A smear eats as much off the reflection as off the tip, so even a poor one knows the glass better than the tip.
  const isSmeared = isSliding && blurPx > 1.5 * radius
  const reflected = confidence >= (isSmeared ? 0.5 : 1) * CLEAR_REFLECTION
  const byReflection = {
    gap: reflection.gap,
    sigma: norm(norm(reflection.sigma, reflectionBias(radius)), BLUR_ERROR * blurPx),
  }
  const cues = [...(reflected ? [byReflection] : []), ...(expected ? [expected] : [])]
  const swelling = radius - sighting.widthPx / 2
  const blurError = isSliding ? WEAR.error * swelling + WEAR.errorOfSweep * blurPx : BLUR_ERROR * blurPx
  const resting = { gap: perspective.restingGap(sighting.widthPx), sigma: norm(restingBias(radius), blurError) }
  if (cues.length === 0 && !sighting.track.isTouching) return null
  const fused = isSliding || cues.length === 0 ? resting : fuse(cues, cues[0])
  // A falling finger is smeared toward the glass, which its width cannot tell; while the reflection shows a gap, it has
  // not landed.
  const leastGap = reflected && !sighting.track.isTouching ? reflection.gap - byReflection.sigma : -Infinity
  const free = { gap: Math.max(fused.gap, leastGap), sigma: fused.sigma }
  const under = midpoint(sighting, Math.max(free.gap, resting.gap))
  const worn = { gap: resting.gap + WEAR.gap * swelling, sigma: resting.sigma }
  // Where the reflection and the width agree on a gap under a touch, it is the tip that was measured short.
  const cuesAgree =
    reflected && expected && Math.abs(reflection.gap - expected.gap) < 2 * norm(expected.sigma, byReflection.sigma)
  const pressed = fuse([...cues, worn], cuesAgree && !isSliding ? fused : worn)
  const contact = midpoint(sighting, pressed.gap)
  const pixelsPerMm = perspective.pixelsPerMm(under)
  if (!(pixelsPerMm > 0)) return null

  const hovering = perspective.camera.glassAt(under)
  const perRow = along(perspective.camera.glassAt(along(under, up, 1)), hovering, -1)
  const accuracy = (error: number): number => clamp(norm(CALIBRATION_ERROR_MM, USUAL_ROW_ERROR_PX * error), 0, 10)
  return {
    hovering,
    touching: perspective.pixelsPerMm(contact) > 0 ? perspective.camera.glassAt(contact) : hovering,
    doubt: { x: (perRow.x * pressed.sigma) / 2, y: (perRow.y * pressed.sigma) / 2 },
    heightMm: Math.max(0, (free.gap - resting.gap / 2) / (2 * pixelsPerMm)),
    unseenMm: UNSEEN_GAP_PX / (2 * pixelsPerMm),
    heightDoubtMm: free.sigma / (2 * pixelsPerMm),
    accuracyMm: { x: accuracy(perRow.x), y: accuracy(perRow.y) },
    basis: basisOf(sighting, resting.gap),
    isFaint: isFaint(sighting),
    track: sighting.track,
  }
}
