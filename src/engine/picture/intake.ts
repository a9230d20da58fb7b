import { type Picture, planesOf } from '../frame'
import type { Size } from '../geometry'
import type { Arena } from './kernels/arena'
import { copyPlane, EDGE_CELLS, type Level, levelWithin, type Plane, Pyramid } from './pyramid'

/** The same plane where it has not moved, as from one frame of a video to the next. */
function movedTo(plane: Plane, { at, stride }: Pick<Plane, 'at' | 'stride'>): Plane {
  return plane.at === at && plane.stride === stride ? plane : { at, stride, width: plane.width, height: plane.height }
}

/** Brings pictures of one size, in any format, into a YUV pyramid. */
export class Intake {
  readonly pyramid: Pyramid
  private readonly own: Level
  /**
   * The edge search needs a level's three planes in a row, so only a picture that it never reads at half size allows
   * this.
   */
  private readonly chromaMayLieApart: boolean

  constructor(
    private readonly arena: Arena,
    size: Size,
  ) {
    this.pyramid = new Pyramid(arena, size)
    this.own = { ...this.pyramid.levels[0] }
    this.chromaMayLieApart = levelWithin(size, EDGE_CELLS) > 1
  }

  take(picture: Picture): void {
    const { arena, own } = this
    const { data, format, width, height } = picture
    const layout = planesOf(picture)
    let start = data.byteOffset
    if (data.buffer !== arena.bytes.buffer) {
      const room = arena.spare(data.length)
      room.set(data)
      start = room.byteOffset
    }
    const [first, second, third] = layout.map(({ offset, stride }) => ({ at: start + offset, stride }))
    const [full, half] = this.pyramid.levels
    const { y, u, v } = own
    const isRgb = format === 'RGBA' || format === 'BGRA'
    // The largest planes are read where they lie, if they are laid out as the kernels expect.
    const chromaFits =
      format === 'I420' &&
      this.chromaMayLieApart &&
      second.stride === u.stride &&
      third.stride === u.stride &&
      third.at - second.at === v.at - u.at
    full.y = isRgb ? y : movedTo(full.y, first)
    full.u = half.u = chromaFits ? movedTo(full.u, second) : u
    full.v = half.v = chromaFits ? movedTo(full.v, third) : v
    if (isRgb)
      arena.kernels.rgbaToI420(
        first.at,
        first.stride,
        Number(format === 'BGRA'),
        y.at,
        y.stride,
        u.at,
        v.at,
        u.stride,
        width,
        height,
      )
    else if (format === 'NV12')
      arena.kernels.splitChroma(second.at, second.stride, u.at, v.at, u.stride, u.width, u.height)
    else if (!chromaFits) {
      copyPlane(arena.bytes, second, u)
      copyPlane(arena.bytes, third, v)
    }
    this.pyramid.reduce()
  }
}
