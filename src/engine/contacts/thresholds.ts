import { clamp } from '../geometry'

/** A finger touches below `downMm`, and has lifted above `upMm`. */
export function contactHeights(sensitivity: number): { downMm: number; upMm: number } {
  const downMm = 0.62 * 1.28 ** (clamp(sensitivity, 1, 10) - 5)
  return { downMm, upMm: 0.25 + 1.25 * downMm }
}
