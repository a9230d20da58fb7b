export function quantile(values: ArrayLike<number>, share: number): number {
  const sorted = new Float64Array(values).sort()
  const at = share * (sorted.length - 1)
  const below = Math.floor(at)
  return sorted[below] + (sorted[Math.ceil(at)] - sorted[below]) * (at - below)
}

export function median(values: ArrayLike<number>): number {
  return quantile(values, 0.5)
}

export function mean(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length
}

/** `Math.hypot` guards against overflow, which makes it several times slower. */
export function norm(x: number, y: number): number {
  return Math.sqrt(x * x + y * y)
}

/** The weight of a residual in a robust fit: a half at `scale`, and soon nothing. */
export function cauchy(residual: number, scale: number): number {
  return (scale * scale) / (scale * scale + residual * residual)
}

/** Where between -0.5 and 0.5 the parabola through three samples peaks. */
export function peakOffset(before: number, at: number, after: number): number {
  const bend = before - 2 * at + after
  return bend < 0 ? Math.max(-0.5, Math.min(0.5, (before - after) / (2 * bend))) : 0
}

/** The share of the way to a new value that an average with this time constant goes in `elapsedMs`. */
export function blend(elapsedMs: number, timeConstantMs: number): number {
  return 1 - Math.exp(-elapsedMs / timeConstantMs)
}
