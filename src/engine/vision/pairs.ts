import { along, leaning, TOWARD } from '../directions'
import { type Expectations, FLATTEST_GAP } from './expectations'
import { apexOf, sharpen } from './fingertip'
import type { Probe } from './probe'
import { fitReflection, type GapGuess, sweepForReflection } from './reflection'
import { CLEAR_REFLECTION, mirrorImage, seemsTouching, type Sighting, unsmear } from './sighting'
import { covers, type Tip } from './tips'

/** Five fingers, and room for knuckles that outshine one of them. */
const MOST_SIGHTINGS = 8
/** Until a calibration says which way reflections lie, these angles are tried. */
const LEANS_TRIED = [0, -0.07, 0.07, -0.14, 0.14, -0.22, 0.22]
/** With no calibration, in radii. */
const WIDEST_GAP = 3.5

function pairUp(probe: Probe, { before, ...tip }: Tip, expectations: Expectations | null): Sighting | null {
  const { outline } = tip
  const edges = sharpen(probe, outline)
  const { radius } = outline
  const { widthPx, blurPx, slack } = unsmear(outline, before)
  const ups = expectations ? [expectations.glass.upAt(outline)] : LEANS_TRIED.map((lean) => leaning(TOWARD[tip.side], lean))
  const apexes = ups.map((up) => apexOf(outline, up))
  const anyGap: GapGuess = { least: FLATTEST_GAP * radius, most: WIDEST_GAP * radius }
  const guess = expectations ? expectations.gapFor(apexes[0], ups[0], widthPx, slack) : anyGap
  if (!guess) return null
  guess.wasTouching = before && seemsTouching(before)
  if (guess.wasTouching) guess.least = anyGap.least
  const { up, apex, gap, support } = ups
    .map((up, i) => ({ up, apex: apexes[i], ...sweepForReflection(probe, outline, apexes[i], up, guess) }))
    .reduce((best, swept) => (swept.support > 1.03 * best.support ? swept : best))
  return {
    ...tip,
    up,
    apex,
    reflection: fitReflection(probe, edges, radius, apex, up, gap),
    confidence: support,
    widthPx,
    expected: guess.expected,
    moved: along(outline, before?.outline ?? outline, -1),
    blurPx,
    frames: 1 + (before?.frames ?? 0),
  }
}

/** Pairs each tip with its reflection, and drops those that are part of another's. */
export function pairTips(probe: Probe, tips: readonly Tip[], expectations: Expectations | null): Sighting[] {
  const sightings: Sighting[] = []
  for (const tip of tips) {
    if (sightings.length === MOST_SIGHTINGS) break
    const reflects = (other: Sighting): boolean =>
      other.side === tip.side && other.confidence >= CLEAR_REFLECTION && covers(other.outline, mirrorImage(other, tip.outline))
    const sighting = sightings.some(reflects) ? null : pairUp(probe, tip, expectations)
    if (sighting) sightings.push(sighting)
  }
  return sightings
}
