/** Views of the one memory. */
export interface Memory {
  readonly bytes: Uint8Array
  readonly words: Int32Array
  readonly floats: Float32Array
}

export type LineKernel = (
  scale: number,
  x: number,
  y: number,
  dx: number,
  dy: number,
  count: number,
  taps: number,
  tapX: number,
  tapY: number,
  out: number,
) => void

/**
 * The per-pixel work. Planes are byte offsets into one memory, which the caller owns.
 * A kernel may read 64 bytes past a row, and write a row out to the next multiple of 16 bytes.
 * Where it takes `planeBytes`, the Y, U and V planes follow each other at that distance.
 */
export interface Kernels {
  /** Means of 2×2 squares. The size is the target's. */
  halve(source: number, sourceStride: number, target: number, stride: number, width: number, height: number): void
  /** Parts NV12's interleaved chroma. */
  splitChroma(
    source: number,
    sourceStride: number,
    u: number,
    v: number,
    stride: number,
    width: number,
    height: number,
  ): void
  /** BT.601, limited range. An odd last row or column gives no chroma. */
  rgbaToI420(
    source: number,
    sourceStride: number,
    blueFirst: number,
    luma: number,
    lumaStride: number,
    u: number,
    v: number,
    chromaStride: number,
    width: number,
    height: number,
  ): void
  /**
   * Moves the target a quarter of the way to the source, except under cells (`1 << shift` pixels wide) that are 255 in
   * `held`.
   */
  follow(
    source: number,
    sourceStride: number,
    target: number,
    stride: number,
    width: number,
    height: number,
    held: number,
    heldStride: number,
    shift: number,
  ): void
  /**
   * Counts in `waits` the passes for which each cell of the mask has stood changed, and marks in `held` those that the
   * background must not yet follow. What keeps still while its hand moves is no part of the hand, but the scene that it
   * has uncovered; so the count goes on there, and starts again where the luma has left `lastLuma`, or under a finger.
   */
  holdCells(
    mask: number,
    luma: number,
    covers: number,
    lastLuma: number,
    waits: number,
    stride: number,
    height: number,
    held: number,
    heldStride: number,
    stillWithin: number,
    patienceAlone: number,
    patienceInHand: number,
  ): void
  /**
   * Marks the cells that differ from the background once that is relit (`gain` in 64ths, and two chroma offsets), and
   * counts them. A difference weighs half as much again where the colour is within `skinRadius` of the skin's.
   */
  foreground(
    now: number,
    known: number,
    planeBytes: number,
    stride: number,
    width: number,
    height: number,
    mask: number,
    gain: number,
    uOffset: number,
    vOffset: number,
    threshold: number,
    skinU: number,
    skinV: number,
    skinRadius: number,
  ): number
  /**
   * Four maps, from 0 to 24, of edges that the background lacks: those that face east, south-east, south and
   * south-west.
   */
  newEdges(
    now: number,
    known: number,
    planeBytes: number,
    stride: number,
    width: number,
    height: number,
    maps: number,
    mapBytes: number,
    mapStride: number,
    noiseFloor: number,
  ): void
  /**
   * How well the best template fits the edge maps at each cell, and which one that is. A template is 15 32-bit offsets,
   * three each for the left side, left shoulder, top, right shoulder and right side. `length` is a multiple of 16.
   * Where none reaches the threshold, the score is one under it.
   */
  capScores(
    maps: number,
    length: number,
    templates: number,
    templateCount: number,
    threshold: number,
    scores: number,
    winners: number,
  ): void
  /** Lists, as 32-bit indices, up to `room` cells that reach the threshold and that no neighbour beats. */
  capPeaks(scores: number, length: number, stride: number, threshold: number, found: number, room: number): number
  /**
   * Samples the picture and the background along a line, each sample the mean of `taps` bilinear reads. Coordinates are
   * pixels in 16.16 fixed point. A sample is 8 floats: Y, U, V and 0, twice. `scale` holds 15 words: the last x and y
   * of luma and of chroma (16.16); the offsets of luma and U in the picture, and in the background; the strides of those
   * four; the levels of luma and chroma; and the distance from U to V.
   */
  readLine: LineKernel
  /** The same for the first luma of `scale` alone: one float a sample, on to a multiple of four. */
  readLuma: LineKernel
  /**
   * For each pair of an inner and an outer sample, the contrast (the step that the background's own does not explain,
   * with chroma counted twice) and the support, from 0 to 1, for a silhouette there. A nail's edge is often the
   * strongest, but only at a silhouette does the background come back: `beyond` samples further out, the picture should
   * differ from the relit background `strictness` times less than inside. Where it does not, `leastShare` remains.
   * The outside should also be no more like the skin than the inside is. Where it is skin, `leastSkin` remains.
   * But where the background comes back to within the noise, any step counts in full, however faint and whatever the
   * colours: that finds a finger against a desk of its own colour, and a black nail against the hinge.
   * It may write on to the next multiple of four.
   */
  edgeEvidence(
    inner: number,
    outer: number,
    beyond: number,
    count: number,
    gain: number,
    uOffset: number,
    vOffset: number,
    chromaWeight: number,
    floor: number,
    strictness: number,
    leastShare: number,
    skinY: number,
    skinU: number,
    skinV: number,
    leastSkin: number,
    contrasts: number,
    supports: number,
  ): void
  /**
   * Writes, as a byte for each ray, the positions of the path with the most support, by dynamic programming. From one ray
   * to the next it may jump two positions, at a cost of `stiffness` times the jump's square. A ray has room for 16 floats
   * in `supports`, and uses an odd number. Sums are rounded to floats. `totals` is room to work in:
   * 18 doubles a ray, and two more.
   */
  bestPath(supports: number, rays: number, positions: number, stiffness: number, totals: number, path: number): void
  /**
   * For a grid of samples that lies column after column, the steps that the background lacks: across the columns in a
   * cell's first four floats, and along them in its last four. They are scaled to a length under 1, which is a half at
   * `halfStep` levels. The first and last columns are left out.
   */
  gridSteps(
    samples: number,
    rows: number,
    columns: number,
    gain: number,
    chromaWeight: number,
    sideWeight: number,
    halfStep: number,
    steps: number,
  ): void
  /**
   * The correlation of the steps in the `depth` rows before a fold with the mirror image of those after it. `spans`
   * holds two words for each row: its first and last column to compare.
   */
  foldScore(steps: number, rows: number, spans: number, fold: number, depth: number): number
}
