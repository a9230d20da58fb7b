/** Neighbouring pairs of bytes: Y, U and V of the picture in lanes 0 to 2, and of the background in lanes 4 to 6. */
function gather(luma: usize, knownLuma: usize, u: usize, knownU: usize, planeBytes: i32): v128 {
  let pairs = v128.load16_splat(luma)
  pairs = v128.load16_lane(u, pairs, 1)
  pairs = v128.load16_lane(u + planeBytes, pairs, 2)
  pairs = v128.load16_lane(knownLuma, pairs, 4)
  pairs = v128.load16_lane(knownU, pairs, 5)
  return v128.load16_lane(knownU + planeBytes, pairs, 6)
}

/** For each coordinate, the weights in 128ths of the cell before it and of the cell after it. */
function sharesOf(places: v128): v128 {
  const after = i32x4.shr_u(i32x4.shl(places, 16), 25)
  return v128.or(i32x4.sub(i32x4.splat(128), after), i32x4.shl(after, 16))
}

function within(places: v128, last: v128): v128 {
  return i32x4.min_s(i32x4.max_s(places, i32x4.splat(0)), last)
}

/** A luma x and y, then a chroma x and y. */
function inCells(x: i32, y: i32, lumaLevel: i32, chromaLevel: i32): v128 {
  return i32x4(x >> lumaLevel, y >> lumaLevel, x >> chromaLevel, y >> chromaLevel)
}

export function readLine(
  scale: usize,
  x: i32,
  y: i32,
  dx: i32,
  dy: i32,
  count: i32,
  taps: i32,
  tapX: i32,
  tapY: i32,
  out: usize,
): void {
  if (count <= 0) return
  const last = v128.load(scale)
  const planes = v128.load(scale, 16)
  const strides = v128.load(scale, 32)
  const lumaStride = load<i32>(scale, 32)
  const chromaStride = load<i32>(scale, 36)
  const knownStride = load<i32>(scale, 40)
  const lumaLevel = load<i32>(scale, 48)
  const chromaLevel = load<i32>(scale, 52)
  const planeBytes = load<i32>(scale, 56)
  const step = inCells(dx, dy, lumaLevel, chromaLevel)
  const tapStep = inCells(tapX, tapY, lumaLevel, chromaLevel)
  const share: f32 = 1 / <f32>(taps << 14)
  const unit = f32x4(share, share, share, 0)
  let start = i32x4.sub(inCells(x, y, lumaLevel, chromaLevel), i32x4.splat(0x8000))
  do {
    let now = i32x4.splat(0)
    let known = now
    let place = start
    let tap = taps
    do {
      const inside = within(place, last)
      const cell = i32x4.shr_s(inside, 16)
      const rows = i32x4.mul(v128.shuffle<u32>(cell, cell, 1, 3, 1, 3), strides)
      const at = i32x4.add(i32x4.add(planes, rows), v128.shuffle<u32>(cell, cell, 0, 2, 0, 2))
      const luma = i32x4.extract_lane(at, 0)
      const u = i32x4.extract_lane(at, 1)
      const knownLuma = i32x4.extract_lane(at, 2)
      const knownU = i32x4.extract_lane(at, 3)
      const top = gather(luma, knownLuma, u, knownU, planeBytes)
      const bottom = inline.always(
        gather(luma + lumaStride, knownLuma + knownStride, u + chromaStride, knownU + chromaStride, planeBytes),
      )
      const shares = sharesOf(inside)
      const across = v128.shuffle<u32>(shares, shares, 0, 2, 2, 0)
      const upper = i16x8.mul(across, v128.shuffle<u16>(shares, shares, 2, 2, 6, 6, 6, 6, 2, 2))
      const lower = i16x8.sub(i16x8.shl(across, 7), upper)
      now = i32x4.add(now, i32x4.dot_i16x8_s(i16x8.extend_low_i8x16_u(top), upper))
      now = i32x4.add(now, i32x4.dot_i16x8_s(i16x8.extend_low_i8x16_u(bottom), lower))
      known = i32x4.add(known, i32x4.dot_i16x8_s(i16x8.extend_high_i8x16_u(top), upper))
      known = i32x4.add(known, i32x4.dot_i16x8_s(i16x8.extend_high_i8x16_u(bottom), lower))
      place = i32x4.add(place, tapStep)
    } while (--tap)
    v128.store(out, f32x4.mul(f32x4.convert_i32x4_s(now), unit))
    v128.store(out, f32x4.mul(f32x4.convert_i32x4_s(known), unit), 16)
    start = i32x4.add(start, step)
    out += 32
  } while (--count)
}

/** Four bilinear reads of one plane, in 16,384ths. */
function readFour(plane: usize, stride: i32, xs: v128, ys: v128): v128 {
  const at = i32x4.add(i32x4.mul(i32x4.shr_s(ys, 16), i32x4.splat(stride)), i32x4.shr_s(xs, 16))
  const a = plane + i32x4.extract_lane(at, 0)
  const b = plane + i32x4.extract_lane(at, 1)
  const c = plane + i32x4.extract_lane(at, 2)
  const d = plane + i32x4.extract_lane(at, 3)
  let pairs = v128.load16_splat(a)
  pairs = v128.load16_lane(b, pairs, 1)
  pairs = v128.load16_lane(c, pairs, 2)
  pairs = v128.load16_lane(d, pairs, 3)
  pairs = v128.load16_lane(a + stride, pairs, 4)
  pairs = v128.load16_lane(b + stride, pairs, 5)
  pairs = v128.load16_lane(c + stride, pairs, 6)
  pairs = v128.load16_lane(d + stride, pairs, 7)
  const upper = i32x4.dot_i16x8_s(i16x8.extend_low_i8x16_u(pairs), sharesOf(xs))
  const lower = i32x4.dot_i16x8_s(i16x8.extend_high_i8x16_u(pairs), sharesOf(xs))
  return i32x4.dot_i16x8_s(v128.or(upper, i32x4.shl(lower, 16)), sharesOf(ys))
}

function placesOf(first: i32, step: i32, level: i32, index: i32): v128 {
  const indices = i32x4.add(i32x4(0, 1, 2, 3), i32x4.splat(index))
  return i32x4.add(i32x4.splat((first >> level) - 0x8000), i32x4.mul(indices, i32x4.splat(step >> level)))
}

export function readLuma(
  scale: usize,
  x: i32,
  y: i32,
  dx: i32,
  dy: i32,
  count: i32,
  taps: i32,
  tapX: i32,
  tapY: i32,
  out: usize,
): void {
  const lastX = v128.load32_splat(scale)
  const lastY = v128.load32_splat(scale, 4)
  const plane = load<usize>(scale, 16)
  const stride = load<i32>(scale, 32)
  const level = load<i32>(scale, 48)
  for (let i = 0; i < count; i += 4) {
    let xs = inline.always(placesOf(x, dx, level, i))
    let ys = inline.always(placesOf(y, dy, level, i))
    let sum = i32x4.splat(0)
    for (let tap = 0; tap < taps; tap++) {
      sum = i32x4.add(sum, inline.always(readFour(plane, stride, within(xs, lastX), within(ys, lastY))))
      xs = i32x4.add(xs, i32x4.splat(tapX >> level))
      ys = i32x4.add(ys, i32x4.splat(tapY >> level))
    }
    v128.store(out + 4 * i, f32x4.mul(f32x4.convert_i32x4_s(sum), f32x4.splat(1 / <f32>(taps << 14))))
  }
}
