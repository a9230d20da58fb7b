import { across, along, dot } from '../directions'
import type { Point } from '../geometry'
import { norm } from '../numbers'
import type { Fingertip } from './fit-tip'
import type { Outline } from './outline'
import type { FollowedTip } from './types'

/** What a fingertip's movement since it was last seen says of it. */
export interface Motion extends Pick<FollowedTip, 'apex' | 'widthPx' | 'blurPx' | 'isSliding'> {
  /** The doubt that blur adds to the width, as a share. */
  slack: number
  /** It is where a touching finger would be by now. */
  continuesTouch: boolean
}

/** How much of a frame's movement is smeared depends on the exposure: usually, and at most. */
const SMEAR = { usual: 0.3, most: 0.8 }
/** In radii. */
const FARTHEST_STEP = { hovering: 4.5, touching: 8 }
const SLIDING_STEP = 0.4
const SMEAR_QUALITY = 0.36
/** How many times as wide the worst smear makes a finger from one frame to the next. */
const MOST_GROWTH = 2.2

/** How unlike an earlier finger this outline is, in radii. A step toward the glass or away counts `upward` times. */
export function strangeness(outline: Outline, { outline: earlier, moved, up }: FollowedTip, upward = 2): number {
  const apartFrom = (place: Point): number => {
    const step = along(outline, place, -1)
    return norm(dot(step, across(up)), upward * dot(step, up))
  }
  const apart = Math.min(apartFrom(earlier), apartFrom(along(earlier, moved, 1)))
  return (apart + 2 * Math.abs(earlier.radius - outline.radius)) / outline.radius
}

/** The same finger in an earlier frame, if one is near enough. */
export function predecessor(outline: Outline, earlier: readonly FollowedTip[]): FollowedTip | undefined {
  let best: FollowedTip | undefined
  for (const other of earlier) {
    const farthest = other.track.isTouching ? FARTHEST_STEP.touching : FARTHEST_STEP.hovering
    const isNear = outline.radius < MOST_GROWTH * other.outline.radius && strangeness(outline, other, 1) < farthest
    if (isNear && (!best || strangeness(outline, other) < strangeness(outline, best))) best = other
  }
  return best
}

export function motionOf({ outline, quality }: Fingertip, apex: Point, before: FollowedTip | undefined): Motion {
  const seen = 2 * outline.radius
  if (!before) return { apex, widthPx: seen, blurPx: 0, slack: 0, isSliding: false, continuesTouch: false }
  const sideways = (step: Point): number => Math.abs(dot(step, across(before.up)))
  const sweep = Math.max(sideways(along(outline, before.outline, -1)), 0.5 * sideways(before.moved))
  const blurPx = sweep + 2 * Math.abs(outline.radius - before.outline.radius)
  const slack = Math.min(0.3, (SMEAR.usual * blurPx) / seen)
  if (!before.track.isTouching) return { apex, widthPx: seen, blurPx, slack, isSliding: false, continuesTouch: false }

  // A moving finger looks wider than it is, so as far as smear can explain the difference its earlier width stands.
  const widthPx = Math.max(seen - SMEAR.most * Math.max(0, sweep - 0.15 * seen), Math.min(seen, before.widthPx))
  const radius = before.widthPx / 2
  const advance = dot(apex, before.up) - dot(before.apex, before.up)
  const isFast = sweep > SLIDING_STEP * radius
  // In a bad smear the finger and its reflection run together, and the row of the tip is no longer to be had.
  const isSmear = sweep > radius && quality < SMEAR_QUALITY && advance > 0 && advance < radius
  const keepsToGlass = advance > -(0.15 * radius + 0.05 * sweep) && advance < radius
  return {
    apex: isSmear ? along(apex, before.up, -advance) : apex,
    widthPx,
    blurPx,
    slack,
    isSliding: keepsToGlass && isFast,
    continuesTouch: keepsToGlass && seen > 0.7 * before.widthPx && widthPx < 1.4 * before.widthPx,
  }
}
