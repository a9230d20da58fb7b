import { across, along, TOWARD } from '../directions'
import type { LineSampler } from '../scene/line-sampler'
import type { Cap } from './caps'

/** The caps that are weighed; the rest are too poor to be tried. */
const MOST_WEIGHED = 80
/** In radii: a line is read across the finger, this far behind the cap's centre, at these steps. */
const LINE = { back: 0.3, step: 0.74, count: 5 }
/** The share of its score that a cap keeps with no background on either side, as between two other fingers. */
const HEMMED_IN = 0.6

/** A nail and a knuckle have round edges too, but a finger has the background on both sides. The best come first. */
export function rankByStandingOut(sampler: LineSampler, caps: readonly Cap[]): Cap[] {
  const ranked = caps.slice(0, MOST_WEIGHED).map((cap) => {
    const step = LINE.step * cap.radius
    const right = across(TOWARD[cap.side])
    const { x, y } = along(along(cap, TOWARD[cap.side], -LINE.back * cap.radius), right, -2 * step)
    sampler.read({ x, y, dx: right.x * step, dy: right.y * step, count: LINE.count }, sampler.levelFor(step / 3), 1, 0)
    const inside = (sampler.changeOf(1) + sampler.changeOf(2) + sampler.changeOf(3)) / 3
    const isClear = (sample: number): number => inside / (inside + 2 * sampler.changeOf(sample) + 2)
    const score = cap.score * (HEMMED_IN + ((1 - HEMMED_IN) * (isClear(0) + isClear(4))) / 1.6)
    return { x: cap.x, y: cap.y, radius: cap.radius, score, side: cap.side }
  })
  return ranked.sort((a, b) => b.score - a.score)
}
