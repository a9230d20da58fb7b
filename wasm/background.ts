import { FINGER, RESTING_HAND } from '../src/engine/picture/kernels/covers'
import { firstLanes, laneNumbers } from './lanes'

function apart(a: v128, b: v128): v128 {
  return v128.or(i8x16.sub_sat_u(a, b), i8x16.sub_sat_u(b, a))
}

function quarterUp(bytes: v128): v128 {
  return i8x16.avgr_u(i8x16.avgr_u(bytes, i8x16.splat(0)), i8x16.splat(0))
}

export function follow(
  source: usize,
  sourceStride: i32,
  target: usize,
  stride: i32,
  width: i32,
  height: i32,
  held: usize,
  heldStride: i32,
  shift: i32,
): void {
  // Spreads the cells that cover 16 pixels over the 16 lanes.
  const spread = i8x16.shr_u(laneNumbers(), shift)
  for (let y = 0; y < height; y++) {
    const cells = held + (y >> shift) * heldStride
    const from = source + y * sourceStride
    const to = target + y * stride
    let x = 0
    do {
      const now = v128.load(from + x)
      const known = v128.load(to + x)
      const raised = i8x16.add(known, quarterUp(i8x16.sub_sat_u(now, known)))
      const moved = i8x16.sub(raised, quarterUp(i8x16.sub_sat_u(known, now)))
      v128.store(to + x, v128.bitselect(known, moved, i8x16.swizzle(v128.load(cells + (x >> shift)), spread)))
    } while ((x += 16) < width)
  }
}

export function holdCells(
  mask: usize,
  luma: usize,
  covers: usize,
  lastLuma: usize,
  waits: usize,
  stride: i32,
  height: i32,
  held: usize,
  heldStride: i32,
  stillWithin: i32,
  patienceAlone: i32,
  patienceInHand: i32,
): void {
  const zero = i8x16.splat(0)
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < stride; x += 16) {
      const i = y * stride + x
      const now = v128.load(luma + i)
      const last = v128.load(lastLuma + i)
      const cover = v128.load(covers + i)
      const inHand = i8x16.ne(cover, zero)
      const moves = v128.and(inHand, i8x16.gt_u(apart(now, last), i8x16.splat(<i8>stillWithin)))
      const restarts = v128.or(
        v128.or(i8x16.eq(v128.load(mask + i), zero), i8x16.eq(cover, i8x16.splat(<i8>FINGER))),
        moves,
      )
      const pass = v128.and(i8x16.ne(cover, i8x16.splat(<i8>RESTING_HAND)), i8x16.splat(1))
      const waited = v128.andnot(i8x16.add_sat_u(v128.load(waits + i), pass), restarts)
      const patience = v128.bitselect(i8x16.splat(<i8>patienceInHand), i8x16.splat(<i8>patienceAlone), inHand)
      v128.store(lastLuma + i, v128.bitselect(now, last, restarts))
      v128.store(waits + i, waited)
      const isChanged = v128.or(inHand, i8x16.ne(waited, zero))
      v128.store(held + y * heldStride + x, v128.and(isChanged, i8x16.lt_u(waited, patience)))
    }
  }
}

function amplify(bytes: v128, gain: v128): v128 {
  const low = i16x8.shr_u(i16x8.extmul_low_i8x16_u(bytes, gain), 6)
  const high = i16x8.shr_u(i16x8.extmul_high_i8x16_u(bytes, gain), 6)
  return i8x16.narrow_i16x8_u(low, high)
}

function offset(bytes: v128, by: i32): v128 {
  return i8x16.sub_sat_u(i8x16.add_sat_u(bytes, i8x16.splat(<i8>max(by, 0))), i8x16.splat(<i8>max(-by, 0)))
}

export function foreground(
  now: usize,
  known: usize,
  planeBytes: i32,
  stride: i32,
  width: i32,
  height: i32,
  mask: usize,
  gain: i32,
  uOffset: i32,
  vOffset: i32,
  threshold: i32,
  skinU: i32,
  skinV: i32,
  skinRadius: i32,
): i32 {
  let count = 0
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x += 16) {
      const at = y * stride + x
      const u = v128.load(now + planeBytes + at)
      const v = v128.load(now + 2 * planeBytes + at)
      const luma = apart(v128.load(now + at), amplify(v128.load(known + at), i8x16.splat(<i8>gain)))
      const uChange = apart(u, offset(v128.load(known + planeBytes + at), uOffset))
      const chroma = i8x16.add_sat_u(uChange, apart(v, offset(v128.load(known + 2 * planeBytes + at), vOffset)))
      const change = i8x16.add_sat_u(luma, i8x16.add_sat_u(chroma, chroma))
      const fromSkin = i8x16.add_sat_u(apart(u, i8x16.splat(<i8>skinU)), apart(v, i8x16.splat(<i8>skinV)))
      const skinBonus = v128.and(i8x16.shr_u(change, 1), i8x16.lt_u(fromSkin, i8x16.splat(<i8>skinRadius)))
      const changed = v128.and(
        firstLanes(width - x),
        i8x16.gt_u(i8x16.add_sat_u(change, skinBonus), i8x16.splat(<i8>threshold)),
      )
      v128.store(mask + at, changed)
      count += popcnt(i8x16.bitmask(changed))
    }
  }
  return count
}
