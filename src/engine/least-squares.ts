/**
 * Weighted linear least squares in a few unknowns. It runs dozens of times a frame, so unlike a matrix library it never
 * allocates.
 */
export class LeastSquares {
  /** The caller writes an observation's coefficients here before `add`. */
  readonly row: Float64Array
  /** After `solve`: the weighted sum of the squares that the answer leaves. */
  misfit = 0
  private readonly normal: Float64Array
  private readonly right: Float64Array

  constructor(private readonly size: number) {
    this.row = new Float64Array(size)
    this.normal = new Float64Array(size * size)
    this.right = new Float64Array(size)
  }

  reset(): void {
    this.normal.fill(0)
    this.right.fill(0)
    this.misfit = 0
  }

  copy(other: LeastSquares): void {
    this.normal.set(other.normal)
    this.right.set(other.right)
    this.misfit = other.misfit
  }

  add(value: number, weight: number): void {
    const { size, row, normal, right } = this
    this.misfit += weight * value * value
    for (let i = 0; i < size; i++) {
      const weighted = weight * row[i]
      if (weighted === 0) continue
      right[i] += weighted * value
      for (let j = i; j < size; j++) normal[i * size + j] += weighted * row[j]
    }
  }

  /** Draws one unknown toward a value. Each unknown needs some pull or some data. */
  pull(unknown: number, value: number, weight: number): void {
    this.normal[unknown * (this.size + 1)] += weight
    this.right[unknown] += weight * value
    this.misfit += weight * value * value
  }

  /** Gaussian elimination in place; the answer is valid until the next `reset`. */
  solve(): Float64Array {
    const { size, normal, right } = this
    for (let i = 0; i < size; i++) {
      this.misfit -= (right[i] * right[i]) / normal[i * size + i]
      for (let j = i + 1; j < size; j++) {
        const factor = normal[i * size + j] / normal[i * size + i]
        for (let k = j; k < size; k++) normal[j * size + k] -= factor * normal[i * size + k]
        right[j] -= factor * right[i]
      }
    }
    for (let i = size - 1; i >= 0; i--) {
      for (let j = i + 1; j < size; j++) right[i] -= normal[i * size + j] * right[j]
      right[i] /= normal[i * size + i]
    }
    return right
  }

  /** After `solve`: the logarithm of the weight of evidence on all the unknowns together. */
  get logDeterminant(): number {
    let product = 1
    for (let i = 0; i < this.size; i++) product *= this.normal[i * (this.size + 1)]
    return Math.log(product)
  }

  /** After `solve`: the weight of evidence on the last unknown, with the others left free. */
  get lastWeight(): number {
    return this.normal[this.size * this.size - 1]
  }
}
