/** To hundredths: finer than anything that is measured, and short to print. */
export function round(value: number): number {
  return Math.round(value * 100) / 100
}
