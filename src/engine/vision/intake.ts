import { type Picture, planesOf } from '../frame'
import type { Size } from '../geometry'
import type { Arena } from './kernels/arena'
import { copyPlane, type Plane, Pyramid } from './pyramid'

/** Brings pictures of one size, in any format, into a YUV pyramid. */
export class Intake {
  readonly pyramid: Pyramid
  private readonly ownLuma: Plane

  constructor(
    private readonly arena: Arena,
    size: Size,
  ) {
    this.pyramid = new Pyramid(arena, size)
    this.ownLuma = this.pyramid.levels[0].y
  }

  take(picture: Picture): void {
    const { arena, ownLuma } = this
    const { data, format, width, height } = picture
    const layout = planesOf(picture)
    let start = data.byteOffset
    if (data.buffer !== arena.bytes.buffer) {
      const room = arena.spare(data.length)
      room.set(data)
      start = room.byteOffset
    }
    const [first, second, third] = layout.map(({ offset, stride }) => ({ at: start + offset, stride }))
    const level = this.pyramid.levels[0]
    const { u, v } = level
    if (format === 'RGBA' || format === 'BGRA') {
      level.y = ownLuma
      const blueFirst = Number(format === 'BGRA')
      arena.kernels.rgbaToI420(first.at, first.stride, blueFirst, ownLuma.at, ownLuma.stride, u.at, v.at, u.stride, width, height)
    } else {
      // The largest plane is read where it lies.
      level.y = { at: first.at, stride: first.stride, width, height }
      if (format === 'NV12') arena.kernels.splitChroma(second.at, second.stride, u.at, v.at, u.stride, u.width, u.height)
      else {
        copyPlane(arena.bytes, second, u)
        copyPlane(arena.bytes, third, v)
      }
    }
    this.pyramid.reduce()
  }
}
