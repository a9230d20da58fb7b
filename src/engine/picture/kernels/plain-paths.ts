import type { Kernels, Memory } from './types'

/** The plain twin of the kernel that finds a path across rays. */
export function plainPathKernels(memory: Memory): Pick<Kernels, 'bestPath'> {
  return {
    bestPath(supports, rays, positions, stiffness, totals, path) {
      const { bytes, floats } = memory
      /** The best position of a ray within `reach` of another, and its total once the jump is paid for. */
      const bestNear = (ray: number, from: number, reach: number, cost: number): [number, number] => {
        const row = totals / 4 + 16 * ray
        let [position, best] = [from, floats[row + from]]
        for (let p = Math.max(0, from - reach); p <= Math.min(positions - 1, from + reach); p++) {
          const total = floats[row + p] - cost * (p - from) ** 2
          if (total > best) [position, best] = [p, total]
        }
        return [position, best]
      }
      for (let ray = 0; ray < rays; ray++) {
        for (let p = 0, at = 16 * ray; p < positions; p++, at++)
          floats[totals / 4 + at] = floats[supports / 4 + at] + (ray > 0 ? bestNear(ray - 1, p, 2, stiffness)[1] : 0)
      }
      bytes[path + rays - 1] = bestNear(rays - 1, positions >> 1, positions, 0)[0]
      for (let ray = rays - 2; ray >= 0; ray--)
        bytes[path + ray] = bestNear(ray, bytes[path + ray + 1], 2, stiffness)[0]
    },
  }
}
