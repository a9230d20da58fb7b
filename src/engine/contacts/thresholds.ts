import { clamp } from '../geometry'

/** A finger touches below `downMm`, and has lifted above `upMm`. */
export function contactHeights(sensitivity: number): { downMm: number; upMm: number } {
  const downMm = 0.5 * 1.3 ** (clamp(sensitivity, 1, 10) - 5)
  return { downMm, upMm: 0.35 + 1.3 * downMm }
}
