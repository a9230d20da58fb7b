import { type Picture, planesOf } from '../../engine/frame'

/** BT.601, limited range. */
export function i420ToRgba(picture: Picture): Picture {
  const { width, height, data } = picture
  const [yPlane, uPlane, vPlane] = planesOf(picture)
  const rgba = new Uint8ClampedArray(width * height * 4).fill(255)
  for (let row = 0, at = 0; row < height; row++) {
    for (let column = 0; column < width; column++, at += 4) {
      const y = 1.164 * (data[yPlane.offset + row * yPlane.stride + column] - 16)
      const u = data[uPlane.offset + (row >> 1) * uPlane.stride + (column >> 1)] - 128
      const v = data[vPlane.offset + (row >> 1) * vPlane.stride + (column >> 1)] - 128
      rgba[at] = y + 1.596 * v
      rgba[at + 1] = y - 0.392 * u - 0.813 * v
      rgba[at + 2] = y + 2.017 * u
    }
  }
  return { format: 'RGBA', width, height, data: new Uint8Array(rgba.buffer) }
}
