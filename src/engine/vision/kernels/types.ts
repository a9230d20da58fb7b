/**
 * The per-pixel work. Planes are byte offsets into one memory, which the caller owns.
 * A kernel may read 64 bytes past a row, and write a row out to the next multiple of 16 bytes.
 * Where it takes `planeBytes`, the Y, U and V planes follow each other at that distance.
 */
export interface Kernels {
  /** Means of 2×2 squares. The size is the target's. */
  halve(source: number, sourceStride: number, target: number, stride: number, width: number, height: number): void
  /** Parts NV12's interleaved chroma. */
  splitChroma(source: number, sourceStride: number, u: number, v: number, stride: number, width: number, height: number): void
  /** BT.601, limited range. An odd last row or column gives no chroma. */
  rgbaToI420(
    source: number, sourceStride: number, blueFirst: number,
    luma: number, lumaStride: number, u: number, v: number, chromaStride: number, width: number, height: number,
  ): void
  /** Moves the target a quarter of the way to the source, except under cells (`1 << shift` pixels wide) that are 255 in `held`. */
  follow(
    source: number, sourceStride: number, target: number, stride: number, width: number, height: number,
    held: number, heldStride: number, shift: number,
  ): void
  /**
   * Marks the cells that differ from the background once that is relit (`gain` in 64ths, and two chroma offsets), and
   * counts them. A difference weighs half as much again where the colour is within `skinRadius` of the skin's.
   */
  foreground(
    now: number, known: number, planeBytes: number, stride: number, width: number, height: number, mask: number,
    gain: number, uOffset: number, vOffset: number, threshold: number, skinU: number, skinV: number, skinRadius: number,
  ): number
  /** Four maps, from 0 to 24, of edges that the background lacks: those that face east, south-east, south and south-west. */
  newEdges(
    now: number, known: number, planeBytes: number, stride: number, width: number, height: number,
    maps: number, mapBytes: number, mapStride: number, noiseFloor: number,
  ): void
  /**
   * How well the best template fits the edge maps at each cell, and which one that is. A template is 15 32-bit offsets,
   * three each for the left side, left shoulder, top, right shoulder and right side. `length` is a multiple of 16.
   */
  capScores(maps: number, length: number, templates: number, templateCount: number, scores: number, winners: number): void
  /** Lists, as 32-bit indices, up to `room` cells that reach the threshold and that no neighbour beats. */
  capPeaks(scores: number, length: number, stride: number, threshold: number, found: number, room: number): number
}
