import { across, along, type Upright } from '../directions'
import { apexOf } from '../fingertips/fit-tip'
import { axisOf } from '../fingertips/outline'
import type { SearchLimits } from '../fingertips/search-limits'
import { readSkin } from '../fingertips/skin'
import type { Tip } from '../fingertips/types'
import type { Point } from '../geometry'
import type { Colour, LineSampler } from '../scene/line-sampler'
import { depthOf, type Facing } from './reflection'

/** In radii: the lines that are followed, to the side of the apex; where they start; and the step along them. */
const LINES = { asides: [0, -0.1, 0.1, -0.2, 0.2, -0.3, 0.3], from: -0.12, step: 0.04 }
/** In radii: how far a point must stand out of the outline to count at all, to count in full, and how far it can. */
const POINT = { least: 0.055, full: 0.25, most: 0.7 }
/** The least difference in levels between a nail and the background, for its point to be followed. */
const PLAIN_CHANGE = 24
/** How far a point's colour may stray, against its difference from the background: polish glitters and shines. */
const COLOUR_LEEWAY = { bare: 0.5, polish: 1.2 }
/** A nail that is this far from the skin's colour is painted. */
const POLISH_LEVELS = 70
/** Round a nail, a rim of dark skin that is too thin for an edge of its own can pass for a gap. */
const RIM = { widestGap: 0.6, widestGapPx: 8, leastChange: 10 }
/** The most that a tip and its reflection overlap, as a gap in radii. */
const DEEPEST_OVERLAP = -0.16

/** In radii: how far past the seam an apex must be to be doubted, and how far past it a touching one usually is. */
const PAST_SEAM = { doubted: 0.2, usual: 0.08 }

/** The outline's apex; or, if the seam and the finger's width agree that it has run into the reflection, the seam. */
export function apexWithinSeam({ outline, seam }: Tip, upright: Upright, limits: SearchLimits | null): Point {
  const apex = apexOf(outline, upright)
  const past = seam ? depthOf(seam, { up: upright.up, normal: upright.normal, outline, apex }) : 0
  if (past < PAST_SEAM.doubted * outline.radius) return apex
  const glass = limits?.perspective.glassFromWidth(apex, upright.up, 2 * outline.radius, axisOf(outline))
  return glass && glass.ahead < -past / 2 ? along(apex, upright.up, PAST_SEAM.usual * outline.radius - past) : apex
}

/** How far along a line from the apex the colour stays that of the finger's end. */
function reachOfColour(
  sampler: LineSampler,
  from: Point,
  { up, outline }: Facing,
  furthest: number,
  skin: Colour,
): number {
  const step = LINES.step * outline.radius
  const start = LINES.from * outline.radius
  const count = Math.ceil((furthest - start) / step) + 1
  const { x, y } = along(from, up, start)
  sampler.read({ x, y, dx: up.x * step, dy: up.y * step, count }, sampler.levelFor(step), 1, 0)
  const leeway = COLOUR_LEEWAY[sampler.distanceFrom(0, skin) > POLISH_LEVELS ? 'polish' : 'bare']
  for (let i = 1; i < count; i++) {
    const change = sampler.changeOf(i)
    if (change < PLAIN_CHANGE || sampler.stepBetween(0, i) > leeway * change) return start + (i - 0.5) * step
  }
  return furthest
}

/** Whether the finger's skin, and not the background, fills the way from its apex to the glass. */
function skinReachesGlass(sampler: LineSampler, { apex, up, outline }: Facing, gap: number, skin: Colour): boolean {
  const { x, y } = along(apex, up, 0.3 * gap)
  sampler.read({ x, y, dx: up.x, dy: up.y, count: 1 }, 0, 3, outline.radius / 10)
  return sampler.changeOf(0) > Math.max(RIM.leastChange, 2 * sampler.distanceFrom(0, skin))
}

/**
 * An outline is rounded, but a nail may be square or pointed. With the glass `gap / 2` beyond the apex, this gives
 * the finger's very end: no further than the glass, and as far as a point stands out.
 */
export function veryEnd(sampler: LineSampler, facing: Facing, gap: number): Point {
  const { apex, up, normal, outline } = facing
  const { radius } = outline
  if (gap < DEEPEST_OVERLAP * radius) return along(apex, up, (gap - DEEPEST_OVERLAP * radius) / 2)
  const skin = readSkin(sampler, outline)
  const mayBeRim = gap > 2 * POINT.least * radius && gap < Math.min(RIM.widestGap * radius, RIM.widestGapPx)
  if (mayBeRim && skinReachesGlass(sampler, facing, gap, skin)) return along(apex, up, gap / 2)
  const furthest = Math.min(gap / 2, POINT.most * radius)
  let [end, longest] = [apex, POINT.least * radius]
  for (const aside of furthest > longest ? LINES.asides : []) {
    const from = along(apex, across(normal), aside * radius)
    const reach = reachOfColour(sampler, from, facing, furthest, skin)
    if (reach <= longest) continue
    // The corner of a square nail stands out by a little, now at one side and now at the other.
    const share = Math.min(1, (reach / radius - POINT.least) / (POINT.full - POINT.least))
    end = along(along(apex, across(normal), share * aside * radius), up, reach)
    longest = reach
  }
  return end
}
