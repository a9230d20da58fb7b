import { unexplainedStep } from './folds'

/** The lengths of four colour vectors, one in each lane. */
function lengths(a: v128, b: v128, c: v128, d: v128): v128 {
  const aa = f32x4.mul(a, a)
  const bb = f32x4.mul(b, b)
  const cc = f32x4.mul(c, c)
  const dd = f32x4.mul(d, d)
  const ab = f32x4.add(v128.shuffle<u32>(aa, bb, 0, 4, 1, 5), v128.shuffle<u32>(aa, bb, 2, 6, 3, 7))
  const cd = f32x4.add(v128.shuffle<u32>(cc, dd, 0, 4, 1, 5), v128.shuffle<u32>(cc, dd, 2, 6, 3, 7))
  return f32x4.sqrt(f32x4.add(v128.shuffle<u32>(ab, cd, 0, 1, 4, 5), v128.shuffle<u32>(ab, cd, 2, 3, 6, 7)))
}

function apart(sample: usize, colour: v128, weights: v128): v128 {
  return f32x4.mul(f32x4.sub(v128.load(sample), colour), weights)
}

function change(sample: usize, gain: v128, offset: v128, weights: v128): v128 {
  return apart(sample, f32x4.add(f32x4.mul(v128.load(sample, 16), gain), offset), weights)
}

/** These three give a length for each of four samples in a row. */
function stepSizes(from: usize, to: usize, tolerance: v128, weights: v128): v128 {
  return lengths(
    f32x4.mul(unexplainedStep(from, to, tolerance), weights),
    f32x4.mul(unexplainedStep(from + 32, to + 32, tolerance), weights),
    f32x4.mul(unexplainedStep(from + 64, to + 64, tolerance), weights),
    f32x4.mul(unexplainedStep(from + 96, to + 96, tolerance), weights),
  )
}

function changeSizes(at: usize, gain: v128, offset: v128, weights: v128): v128 {
  return lengths(
    change(at, gain, offset, weights),
    change(at + 32, gain, offset, weights),
    change(at + 64, gain, offset, weights),
    change(at + 96, gain, offset, weights),
  )
}

function distances(at: usize, colour: v128, weights: v128): v128 {
  return lengths(
    apart(at, colour, weights),
    apart(at + 32, colour, weights),
    apart(at + 64, colour, weights),
    apart(at + 96, colour, weights),
  )
}

function shareOf(part: v128, rest: v128): v128 {
  return f32x4.div(part, f32x4.add(part, rest))
}

function plusTimes(base: f32, factor: f32, lanes: v128): v128 {
  return f32x4.add(f32x4.splat(base), f32x4.mul(f32x4.splat(factor), lanes))
}

function squared(lanes: v128): v128 {
  return f32x4.mul(lanes, lanes)
}

export function edgeEvidence(
  inner: usize,
  outer: usize,
  beyond: i32,
  count: i32,
  gain: f32,
  uOffset: f32,
  vOffset: f32,
  chromaWeight: f32,
  floor: f32,
  strictness: f32,
  leastShare: f32,
  skinY: f32,
  skinU: f32,
  skinV: f32,
  leastSkin: f32,
  contrasts: usize,
  supports: usize,
): void {
  const tolerance = f32x4.splat(1.3 * gain)
  const gains = f32x4(gain, 1, 1, 0)
  const offsets = f32x4(0, uOffset, vOffset, 0)
  const skin = f32x4(skinY, skinU, skinV, 0)
  const stepWeights = f32x4(1, chromaWeight, chromaWeight, 0)
  const weights = f32x4(0.6, chromaWeight, chromaWeight, 0)
  const one = f32x4.splat(1)
  for (let i = 0; i < count; i += 4, inner += 128, outer += 128) {
    const contrast = inline.always(stepSizes(outer, inner, tolerance, stepWeights))
    const above = f32x4.pmax(f32x4.sub(contrast, f32x4.splat(floor)), f32x4.splat(0))
    const inside = inline.always(changeSizes(inner - 32 * beyond, gains, offsets, weights))
    const leftOver = inline.always(changeSizes(outer + 32 * beyond, gains, offsets, weights))
    const share = f32x4.add(f32x4.splat(leastShare), shareOf(inside, plusTimes(1, strictness, leftOver)))
    let byStep = f32x4.mul(shareOf(above, f32x4.splat(7)), f32x4.mul(f32x4.splat(0.8), f32x4.pmin(share, one)))
    if (leastSkin < 1) {
      const within = f32x4.pmin(inline.always(distances(inner - 32 * beyond, skin, weights)), f32x4.splat(20))
      const unlike = shareOf(inline.always(distances(outer + 32 * beyond, skin, weights)), f32x4.add(within, one))
      byStep = f32x4.mul(byStep, f32x4.pmin(plusTimes(leastSkin, 4, squared(unlike)), one))
    }
    const isClear = shareOf(squared(inside), f32x4.splat((3 + floor) * (3 + floor)))
    const returns = shareOf(squared(squared(plusTimes(4 + floor, 0.1, inside))), squared(squared(leftOver)))
    const byReturn = f32x4.mul(shareOf(above, f32x4.splat(3)), f32x4.mul(isClear, returns))
    v128.store(contrasts + 4 * i, contrast)
    v128.store(supports + 4 * i, f32x4.pmax(byStep, byReturn))
  }
}
