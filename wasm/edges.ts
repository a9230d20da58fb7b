import { firstLanes } from './lanes'

function oneAndAHalf(bytes: v128): v128 {
  return i8x16.add_sat_u(bytes, i8x16.avgr_u(bytes, i8x16.splat(0)))
}

/** The part of the step across a cell that the background's own step, up to 1.5 times as strong, does not explain. */
function newStep(now: usize, known: usize, across: i32): v128 {
  const a = v128.load(now + across)
  const b = v128.load(now - across)
  const knownA = v128.load(known + across)
  const knownB = v128.load(known - across)
  const rise = i8x16.sub_sat_u(i8x16.sub_sat_u(a, b), oneAndAHalf(i8x16.sub_sat_u(knownA, knownB)))
  const fall = i8x16.sub_sat_u(i8x16.sub_sat_u(b, a), oneAndAHalf(i8x16.sub_sat_u(knownB, knownA)))
  return v128.or(rise, fall)
}

function newEdge(now: usize, known: usize, planeBytes: i32, across: i32): v128 {
  const u = newStep(now + planeBytes, known + planeBytes, across)
  const chroma = i8x16.add_sat_u(u, newStep(now + 2 * planeBytes, known + 2 * planeBytes, across))
  return i8x16.add_sat_u(newStep(now, known, across), oneAndAHalf(chroma))
}

function respond(edge: v128, crosswise: v128, floor: v128, inside: v128): v128 {
  const strength = i8x16.sub_sat_u(i8x16.sub_sat_u(edge, i8x16.shr_u(crosswise, 1)), floor)
  const faint = i8x16.min_u(strength, i8x16.splat(12))
  return v128.and(inside, i8x16.add(faint, i8x16.min_u(i8x16.shr_u(strength, 2), i8x16.splat(12))))
}

export function newEdges(
  now: usize,
  known: usize,
  planeBytes: i32,
  stride: i32,
  width: i32,
  height: i32,
  maps: usize,
  mapBytes: i32,
  mapStride: i32,
  noiseFloor: i32,
): void {
  const floor = i8x16.splat(<i8>noiseFloor)
  for (let y = 1; y < height - 1; y++) {
    const at = y * stride + 1
    const row = maps + y * mapStride + 1
    // One direction at a time, since all four at once would not fit in the registers.
    for (let map = 0; map < 4; map++) {
      const across = map == 0 ? 1 : stride + 2 - map
      let x = 0
      do v128.store(row + map * mapBytes + x, inline.always(newEdge(now + at + x, known + at + x, planeBytes, across)))
      while ((x += 16) < width - 2)
    }
    for (let x = 0; x < width - 2; x += 16) {
      const out = row + x
      const east = v128.load(out)
      const southEast = v128.load(out + mapBytes)
      const south = v128.load(out + 2 * mapBytes)
      const southWest = v128.load(out + 3 * mapBytes)
      const inside = firstLanes(width - 2 - x)
      v128.store(out, respond(east, south, floor, inside))
      v128.store(out + mapBytes, respond(southEast, southWest, floor, inside))
      v128.store(out + 2 * mapBytes, respond(south, east, floor, inside))
      v128.store(out + 3 * mapBytes, respond(southWest, southEast, floor, inside))
    }
  }
}

const BEST_ARC: i8 = 3 * 24

function arc(at: usize, offsets: usize): v128 {
  const two = i8x16.add(v128.load(at + load<i32>(offsets)), v128.load(at + load<i32>(offsets, 4)))
  return i8x16.add(two, v128.load(at + load<i32>(offsets, 8)))
}

export function capScores(
  maps: usize,
  length: i32,
  templates: usize,
  templateCount: i32,
  threshold: i32,
  scores: usize,
  winners: usize,
): void {
  const least = i8x16.splat(<i8>threshold)
  for (let i = 0; i < length; i += 16) {
    let best = i8x16.splat(<i8>(threshold - 1))
    let winner = i8x16.splat(0)
    for (let t = 0; t < templateCount; t++) {
      const offsets = templates + t * 60
      const leftSide = arc(maps + i, offsets)
      const leftShoulder = arc(maps + i, offsets + 12)
      const leftHalf = i8x16.add(leftSide, leftShoulder)
      // Most of a picture has no new edge, and then the rest of the template cannot make up for its left half.
      const most = i8x16.add(leftHalf, i8x16.avgr_u(i8x16.splat(BEST_ARC), leftShoulder))
      if (!v128.any_true(i8x16.ge_u(most, least))) continue
      const top = arc(maps + i, offsets + 24)
      const rightShoulder = arc(maps + i, offsets + 36)
      const rightSide = arc(maps + i, offsets + 48)
      const weakerHalf = i8x16.min_u(leftHalf, i8x16.add(rightSide, rightShoulder))
      const score = i8x16.add(weakerHalf, i8x16.avgr_u(top, i8x16.min_u(leftShoulder, rightShoulder)))
      winner = v128.bitselect(i8x16.splat(<i8>t), winner, i8x16.gt_u(score, best))
      best = i8x16.max_u(best, score)
    }
    v128.store(scores + i, best)
    v128.store(winners + i, winner)
  }
}

function rowMax(at: usize): v128 {
  return i8x16.max_u(i8x16.max_u(v128.load(at - 1), v128.load(at)), v128.load(at + 1))
}

export function capPeaks(scores: usize, length: i32, stride: i32, threshold: i32, found: usize, room: i32): i32 {
  let count = 0
  for (let i = 0; i < length; i += 16) {
    const at = scores + i
    const score = v128.load(at)
    const high = i8x16.ge_u(score, i8x16.splat(<i8>threshold))
    if (!v128.any_true(high)) continue
    const around = i8x16.max_u(i8x16.max_u(rowMax(at - stride), rowMax(at)), rowMax(at + stride))
    for (let bits = i8x16.bitmask(v128.and(high, i8x16.eq(score, around))); bits != 0; bits &= bits - 1) {
      if (count == room) return count
      store<i32>(found + 4 * count++, i + ctz(bits))
    }
  }
  return count
}
