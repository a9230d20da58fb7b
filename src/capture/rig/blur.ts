import type { Size } from '../../engine/geometry'

/** Columns and rows of a picture; `right` and `bottom` are just outside it. */
export interface Region {
  left: number
  top: number
  right: number
  bottom: number
}

const ONE = 1 << 10

/** Whole weights that add up to `ONE`. */
function gaussian(deviation: number): Int32Array {
  const radius = Math.ceil(2.5 * deviation)
  const bell = Array.from({ length: 2 * radius + 1 }, (_, tap) =>
    Math.exp(-((tap - radius) ** 2) / (2 * deviation ** 2)),
  )
  const total = bell.reduce((sum, weight) => sum + weight)
  const weights = Int32Array.from(bell, (weight) => Math.round((ONE * weight) / total))
  weights[radius] += ONE - weights.reduce((sum, weight) => sum + weight)
  return weights
}

function blurPlane(
  from: Uint8Array,
  to: Uint8Array,
  { width, height }: Size,
  changed: Region,
  deviation: number,
): void {
  const weights = gaussian(deviation)
  const radius = weights.length >> 1
  const left = Math.max(0, changed.left - radius)
  const right = Math.min(width, changed.right + radius)
  const first = Math.max(0, left - radius)
  const last = Math.min(width, right + radius)
  const sums = new Int32Array(width + 2 * radius)
  for (let y = Math.max(0, changed.top - radius); y < Math.min(height, changed.bottom + radius); y++) {
    for (let x = first; x < last; x++) sums[x + radius] = weights[radius] * from[y * width + x]
    // The bell is the same on both sides.
    for (let away = 1; away <= radius; away++) {
      const above = Math.max(0, y - away) * width
      const below = Math.min(height - 1, y + away) * width
      const weight = weights[radius + away]
      for (let x = first; x < last; x++) sums[x + radius] += weight * (from[above + x] + from[below + x])
    }
    sums.fill(sums[radius], 0, radius).fill(sums[width + radius - 1], width + radius)
    for (let x = left; x < right; x++) {
      let sum = (ONE * ONE) / 2 + weights[radius] * sums[x + radius]
      for (let tap = 0; tap < radius; tap++) sum += weights[tap] * (sums[x + tap] + sums[x + 2 * radius - tap])
      to[y * width + x] = sum >> 20
    }
  }
}

/** Blurs one I420 picture into another, as far as a change within `changed` has any effect. */
export function blurPicture(from: Uint8Array, to: Uint8Array, size: Size, changed: Region, deviationPx: number): void {
  blurPlane(from, to, size, changed, deviationPx)
  const half = { width: Math.ceil(size.width / 2), height: Math.ceil(size.height / 2) }
  const { left, top, right, bottom } = changed
  const region = { left: left >> 1, top: top >> 1, right: (right + 1) >> 1, bottom: (bottom + 1) >> 1 }
  for (const plane of [0, 1]) {
    const start = size.width * size.height + plane * half.width * half.height
    blurPlane(from.subarray(start), to.subarray(start), half, region, deviationPx / 2)
  }
}
