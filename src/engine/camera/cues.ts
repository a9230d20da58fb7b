import { cauchy, norm } from '../numbers'

/** One opinion on the gap between a tip and its reflection, and so on where the glass is, in pixels. */
export interface Cue {
  gap: number
  sigma: number
}

/**
 * Errors that do not average out over a touch: the reflection's, and that of taking the tip itself as resting on the
 * glass.
 */
export const reflectionBias = (radius: number): number => norm(0.012 * radius, 0.4)
export const restingBias = (radius: number): number => norm(0.035 * radius, 0.5)

/** The weighted mean, in which a cue that is far from `start` and from the others counts little. */
export function fuse(cues: readonly Cue[], start: Cue): Cue {
  let fused = start
  for (let round = 0; round < 3; round++) {
    let sum = 0
    let total = 0
    for (const { gap, sigma } of cues) {
      const weight = cauchy(gap - fused.gap, 2 * norm(sigma, start.sigma)) / (sigma * sigma)
      sum += gap * weight
      total += weight
    }
    fused = { gap: sum / total, sigma: 1 / Math.sqrt(total) }
  }
  return fused
}
