export function laneNumbers(): v128 {
  return i8x16(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15)
}

/** All ones in the first `count` lanes. */
export function firstLanes(count: i32): v128 {
  return i8x16.lt_u(laneNumbers(), i8x16.splat(<i8>min(count, 16)))
}
