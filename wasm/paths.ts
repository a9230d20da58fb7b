/** A row of totals has room for 16 positions, and for two before them that no path can take. */
const ROW_BYTES = 8 * 18

function bestAbove(above: usize, stiffness: f64): v128 {
  const near = f64x2.sub(f64x2.pmax(v128.load(above - 8), v128.load(above + 8)), f64x2.splat(stiffness))
  const far = f64x2.sub(f64x2.pmax(v128.load(above - 16), v128.load(above + 16)), f64x2.splat(4 * stiffness))
  return f64x2.pmax(v128.load(above), f64x2.pmax(near, far))
}

export function bestPath(supports: usize, rays: i32, positions: i32, stiffness: f64, totals: usize, path: usize): void {
  const closed = f64x2.splat(-Infinity)
  let row = totals + 16
  v128.store(totals, closed)
  for (let ray = 0; ray < rays; ray++, row += ROW_BYTES) {
    for (let p = 0; p < positions; p += 2) {
      let total = f64x2.promote_low_f32x4(v128.load64_zero(supports + 64 * ray + 4 * p))
      if (ray > 0) total = f64x2.add(total, inline.always(bestAbove(row - ROW_BYTES + 8 * p, stiffness)))
      v128.store(row + 8 * p, f64x2.promote_low_f32x4(f32x4.demote_f64x2_zero(total)))
    }
    v128.store(row + 8 * positions, closed)
    v128.store(row + ROW_BYTES - 16, closed)
  }
  let position = positions >> 1
  for (let ray = rays - 1, reach = position, cost = 0.0; ray >= 0; ray--, reach = 2, cost = stiffness) {
    row -= ROW_BYTES
    const from = position
    let best = load<f64>(row + 8 * from)
    for (let aside = -reach; aside <= reach; aside++) {
      const total = load<f64>(row + 8 * (from + aside)) - cost * <f64>(aside * aside)
      position = select(from + aside, position, total > best)
      best = select(total, best, total > best)
    }
    store<u8>(path + ray, position)
  }
}
