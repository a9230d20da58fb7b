import quickselect from 'quickselect'

export function median(values: ArrayLike<number>): number {
  const { length } = values
  const parted = new Array<number>(length)
  for (let i = 0; i < length; i++) parted[i] = values[i]
  const below = (length - 1) >> 1
  quickselect(parted, below)
  let above = parted[length >> 1]
  for (let i = length >> 1; i < length; i++) above = Math.min(above, parted[i])
  return parted[below] + (above - parted[below]) / 2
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
