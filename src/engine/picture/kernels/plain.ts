import { clamp } from '../../geometry'
import { FINGER, RESTING_HAND } from './covers'
import { plainFoldKernels } from './plain-folds'
import { plainLineKernels } from './plain-lines'
import { plainPathKernels } from './plain-paths'
import type { Kernels, Memory } from './types'

const saturate = (value: number): number => clamp(value, 0, 255)
const meanUp = (a: number, b: number): number => (a + b + 1) >> 1
const oneAndAHalf = (value: number): number => saturate(value + meanUp(value, 0))
const quarterUp = (value: number): number => (value + 3) >> 2

function newStep(bytes: Uint8Array, now: number, known: number, across: number): number {
  const step = bytes[now + across] - bytes[now - across]
  const knownStep = bytes[known + across] - bytes[known - across]
  return saturate(Math.abs(step) - oneAndAHalf(saturate(step > 0 ? knownStep : -knownStep)))
}

function newEdge(bytes: Uint8Array, now: number, known: number, planeBytes: number, across: number): number {
  const u = newStep(bytes, now + planeBytes, known + planeBytes, across)
  const v = newStep(bytes, now + 2 * planeBytes, known + 2 * planeBytes, across)
  return saturate(newStep(bytes, now, known, across) + oneAndAHalf(saturate(u + v)))
}

function respond(edge: number, crosswise: number, floor: number): number {
  const strength = saturate(edge - (crosswise >> 1) - floor)
  return Math.min(strength, 12) + Math.min(strength >> 2, 12)
}

/** The kernels in plain TypeScript: the oracle for the SIMD ones, and their stand-in where SIMD does not run. */
export function plainKernels(memory: Memory): Kernels {
  return {
    ...plainLineKernels(memory),
    ...plainFoldKernels(memory),
    ...plainPathKernels(memory),

    halve(source, sourceStride, target, stride, width, height) {
      const { bytes } = memory
      for (let y = 0; y < height; y++) {
        for (let x = 0; x < width; x++) {
          const at = source + 2 * (y * sourceStride + x)
          bytes[target + y * stride + x] =
            (bytes[at] + bytes[at + 1] + bytes[at + sourceStride] + bytes[at + sourceStride + 1] + 2) >> 2
        }
      }
    },

    splitChroma(source, sourceStride, u, v, stride, width, height) {
      const { bytes } = memory
      for (let y = 0; y < height; y++) {
        for (let x = 0; x < width; x++) {
          bytes[u + y * stride + x] = bytes[source + y * sourceStride + 2 * x]
          bytes[v + y * stride + x] = bytes[source + y * sourceStride + 2 * x + 1]
        }
      }
    },

    rgbaToI420(source, sourceStride, blueFirst, luma, lumaStride, u, v, chromaStride, width, height) {
      const { bytes } = memory
      const redAt = blueFirst ? 2 : 0
      const blueAt = 2 - redAt
      const square = (at: number): number =>
        meanUp(meanUp(bytes[at], bytes[at - sourceStride]), meanUp(bytes[at - 4], bytes[at - 4 - sourceStride]))
      for (let y = 0; y < height; y++) {
        for (let x = 0; x < width; x++) {
          const at = source + y * sourceStride + 4 * x
          bytes[luma + y * lumaStride + x] =
            16 + ((66 * bytes[at + redAt] + 129 * bytes[at + 1] + 25 * bytes[at + blueAt] + 128) >> 8)
          if ((x & y & 1) === 0) continue
          const red = square(at + redAt)
          const green = square(at + 1)
          const blue = square(at + blueAt)
          const cell = (y >> 1) * chromaStride + (x >> 1)
          bytes[u + cell] = 128 + ((112 * blue - 38 * red - 74 * green + 128) >> 8)
          bytes[v + cell] = 128 + ((112 * red - 94 * green - 18 * blue + 128) >> 8)
        }
      }
    },

    follow(source, sourceStride, target, stride, width, height, held, heldStride, shift) {
      const { bytes } = memory
      for (let y = 0; y < height; y++) {
        for (let x = 0; x < width; x++) {
          if (bytes[held + (y >> shift) * heldStride + (x >> shift)]) continue
          const change = bytes[source + y * sourceStride + x] - bytes[target + y * stride + x]
          bytes[target + y * stride + x] += change > 0 ? quarterUp(change) : -quarterUp(-change)
        }
      }
    },

    holdCells(mask, luma, covers, lastLuma, waits, stride, height, held, heldStride, stillWithin, alone, inHand) {
      const { bytes } = memory
      for (let y = 0, i = 0; y < height; y++) {
        for (let x = 0; x < stride; x++, i++) {
          const cover = bytes[covers + i]
          const moves = cover !== 0 && Math.abs(bytes[luma + i] - bytes[lastLuma + i]) > stillWithin
          const restarts = bytes[mask + i] === 0 || cover === FINGER || moves
          const waited = restarts ? 0 : saturate(bytes[waits + i] + (cover === RESTING_HAND ? 0 : 1))
          if (restarts) bytes[lastLuma + i] = bytes[luma + i]
          bytes[waits + i] = waited
          bytes[held + y * heldStride + x] = (cover !== 0 || waited > 0) && waited < (cover ? inHand : alone) ? 255 : 0
        }
      }
    },

    foreground(
      now,
      known,
      planeBytes,
      stride,
      width,
      height,
      mask,
      gain,
      uOffset,
      vOffset,
      threshold,
      skinU,
      skinV,
      skinRadius,
    ) {
      const { bytes } = memory
      let count = 0
      for (let y = 0; y < height; y++) {
        for (let at = y * stride; at < y * stride + width; at++) {
          const u = bytes[now + planeBytes + at]
          const v = bytes[now + 2 * planeBytes + at]
          const luma = Math.abs(bytes[now + at] - saturate((bytes[known + at] * gain) >> 6))
          const uChange = Math.abs(u - saturate(bytes[known + planeBytes + at] + uOffset))
          const vChange = Math.abs(v - saturate(bytes[known + 2 * planeBytes + at] + vOffset))
          const change = saturate(luma + 2 * (uChange + vChange))
          const skinBonus = Math.abs(u - skinU) + Math.abs(v - skinV) < skinRadius ? change >> 1 : 0
          const changed = saturate(change + skinBonus) > threshold
          bytes[mask + at] = changed ? 255 : 0
          if (changed) count++
        }
      }
      return count
    },

    newEdges(now, known, planeBytes, stride, width, height, maps, mapBytes, mapStride, noiseFloor) {
      const { bytes } = memory
      for (let y = 1; y < height - 1; y++) {
        for (let x = 1; x < width - 1; x++) {
          const at = y * stride + x
          const east = newEdge(bytes, now + at, known + at, planeBytes, 1)
          const southEast = newEdge(bytes, now + at, known + at, planeBytes, stride + 1)
          const south = newEdge(bytes, now + at, known + at, planeBytes, stride)
          const southWest = newEdge(bytes, now + at, known + at, planeBytes, stride - 1)
          const out = maps + y * mapStride + x
          bytes[out] = respond(east, south, noiseFloor)
          bytes[out + mapBytes] = respond(southEast, southWest, noiseFloor)
          bytes[out + 2 * mapBytes] = respond(south, east, noiseFloor)
          bytes[out + 3 * mapBytes] = respond(southWest, southEast, noiseFloor)
        }
      }
    },

    capScores(maps, length, templates, templateCount, threshold, scores, winners) {
      const { bytes, words } = memory
      const arc = (at: number, word: number): number =>
        bytes[at + words[word]] + bytes[at + words[word + 1]] + bytes[at + words[word + 2]]
      for (let i = 0; i < length; i++) {
        let best = threshold - 1
        let winner = 0
        for (let t = 0; t < templateCount; t++) {
          const word = templates / 4 + 15 * t
          const leftShoulder = arc(maps + i, word + 3)
          const rightShoulder = arc(maps + i, word + 9)
          const weakerHalf = Math.min(arc(maps + i, word) + leftShoulder, arc(maps + i, word + 12) + rightShoulder)
          const score = weakerHalf + meanUp(arc(maps + i, word + 6), Math.min(leftShoulder, rightShoulder))
          if (score > best) winner = t
          best = Math.max(best, score)
        }
        bytes[scores + i] = best
        bytes[winners + i] = winner
      }
    },

    capPeaks(scores, length, stride, threshold, found, room) {
      const { bytes, words } = memory
      const rowMax = (at: number): number => Math.max(bytes[at - 1], bytes[at], bytes[at + 1])
      let count = 0
      for (let i = 0; i < length && count < room; i++) {
        const at = scores + i
        if (bytes[at] < threshold) continue
        if (bytes[at] === Math.max(rowMax(at - stride), rowMax(at), rowMax(at + stride))) words[found / 4 + count++] = i
      }
      return count
    },
  }
}
