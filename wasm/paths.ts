/** A row of totals has room for 16 positions, and for four before them that no path can take. */
const ROW_BYTES = 80

function bestAbove(above: usize, stiffness: f32): v128 {
  const near = f32x4.sub(f32x4.pmax(v128.load(above - 4), v128.load(above + 4)), f32x4.splat(stiffness))
  const far = f32x4.sub(f32x4.pmax(v128.load(above - 8), v128.load(above + 8)), f32x4.splat(4 * stiffness))
  return f32x4.pmax(v128.load(above), f32x4.pmax(near, far))
}

export function bestPath(supports: usize, rays: i32, positions: i32, stiffness: f32, totals: usize, path: usize): void {
  const closed = f32x4.splat(-Infinity)
  let row = totals + 16
  v128.store(totals, closed)
  for (let ray = 0; ray < rays; ray++, row += ROW_BYTES) {
    for (let p = 0; p < 16; p += 4) {
      let total = v128.load(supports + 64 * ray + 4 * p)
      if (ray > 0) total = f32x4.add(total, inline.always(bestAbove(row - ROW_BYTES + 4 * p, stiffness)))
      v128.store(row + 4 * p, v128.bitselect(total, closed, i32x4.lt_s(i32x4(0, 1, 2, 3), i32x4.splat(positions - p))))
    }
    v128.store(row, closed, 64)
  }
  let position = positions >> 1
  for (let ray = rays - 1, reach = position, cost: f32 = 0; ray >= 0; ray--, reach = 2, cost = stiffness) {
    row -= ROW_BYTES
    const from = position
    let best = load<f32>(row + 4 * from)
    for (let aside = -reach; aside <= reach; aside++) {
      const total = load<f32>(row + 4 * (from + aside)) - cost * <f32>(aside * aside)
      position = select(from + aside, position, total > best)
      best = select(total, best, total > best)
    }
    store<u8>(path + ray, position)
  }
}
