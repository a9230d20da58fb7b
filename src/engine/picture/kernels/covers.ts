/** What covers a cell of the background, where anything does. The SIMD kernels import these too. */
export const MOVING_HAND = 1
export const RESTING_HAND = 2
export const FINGER = 3
