export function quantile(values: number[], share: number) {
  if (values.length === 0) throw new Error('Nothing was measured.')
  return values.toSorted((a, b) => a - b)[Math.min(values.length - 1, Math.floor(share * values.length))]
}

export const median = (values: number[]) => quantile(values, 0.5)

export const mean = (values: number[]) => values.reduce((sum, value) => sum + value, 0) / values.length

export function spread(values: number[]) {
  return { median: median(values), p99: quantile(values, 0.99), count: values.length }
}
