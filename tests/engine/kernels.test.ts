import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { createEngine } from '../../src/engine'
import { Arena, roundUpTo16 } from '../../src/engine/picture/kernels/arena'
import type { Kernels } from '../../src/engine/picture/kernels/types'
import { BenchRig, seededRandom } from '../support/bench-rig'

const REGION = 1 << 16
const [A, B, C, OUT, MORE] = [1, 3, 5, 7, 9].map((index) => index * REGION)
const arenas = await Promise.all([Arena.create('simd'), Arena.create('plain')])
for (const arena of arenas) arena.allocate(12 * REGION)

interface Case {
  width: number
  height: number
  stride: number
  /** A whole number from `low` to `high`. */
  pick: (low: number, high: number) => number
}

function cells({ bytes }: Arena, at: number, stride: number, width: number, height: number) {
  return Array.from({ length: height }, (_, y) => [...bytes.subarray(at + y * stride, at + y * stride + width)]).flat()
}

/** Runs both kinds of kernel on the same random memory, at sizes that are no multiple of anything. */
function compare(run: (kernels: Kernels, arena: Arena, sizes: Case) => number[], tolerance = 0) {
  const sizes = fc.record({
    width: fc.integer({ min: 4, max: 70 }),
    height: fc.integer({ min: 4, max: 12 }),
    range: fc.constantFrom(8, 60, 256),
    seed: fc.nat(),
  })
  let varied = false
  const agree = fc.property(sizes, ({ width, height, range, seed }) => {
    const [simd, plain] = arenas.map((arena) => {
      const random = seededRandom(seed)
      for (const start of [A, B, C])
        for (let i = -1024; i < 8192; i++) arena.bytes[start + i] = (256 - range) / 2 + random() * range
      arena.bytes.fill(0, OUT - 1024, MORE + REGION)
      const pick = (low: number, high: number) => low + Math.floor(random() * (high - low + 1))
      return run(arena.kernels, arena, { width, height, stride: roundUpTo16(width), pick })
    })
    varied ||= new Set(plain).size > 2
    if (tolerance === 0) expect(simd).toEqual(plain)
    else expect(Math.max(...simd.map((value, i) => Math.abs(value - plain[i])))).toBeLessThan(tolerance)
  })
  fc.assert(agree, { seed: 1, numRuns: 60 })
  expect(varied).toBe(true)
}

describe('each SIMD kernel equals its plain twin', () => {
  it('has two different kinds to compare', () => expect(arenas.map(({ kind }) => kind)).toEqual(['simd', 'plain']))

  it('halve', () =>
    compare((kernels, arena, { width, height, stride }) => {
      kernels.halve(A + 3, 2 * width + 1, OUT, stride, width, height)
      return cells(arena, OUT, stride, width, height)
    }))

  it('splitChroma', () =>
    compare((kernels, arena, { width, height, stride }) => {
      kernels.splitChroma(A + 1, 2 * width + 3, OUT, MORE, stride, width, height)
      return [OUT, MORE].flatMap((at) => cells(arena, at, stride, width, height))
    }))

  it('rgbaToI420', () =>
    compare((kernels, arena, { width, height, stride, pick }) => {
      kernels.rgbaToI420(A, 4 * width + 4, pick(0, 1), OUT, stride, MORE, MORE + 4096, stride, width, height)
      return [
        ...cells(arena, OUT, stride, width, height),
        ...[MORE, MORE + 4096].flatMap((at) => cells(arena, at, stride, width >> 1, height >> 1)),
      ]
    }))

  it('follow', () =>
    compare((kernels, arena, { width, height, stride, pick }) => {
      for (let i = 0; i < 2048; i++) arena.bytes[C + i] = 255 * pick(0, 1)
      kernels.follow(A, width + 5, B, stride, width, height, C, stride, pick(0, 5))
      return cells(arena, B, stride, width, height)
    }))

  it('holdCells', () =>
    compare((kernels, arena, { height, stride, pick }) => {
      const [mask, covers, waits] = [0, 1024, 2048].map((offset) => C + offset)
      for (let i = 0; i < stride * height; i++) {
        arena.bytes[mask + i] = pick(0, 3) > 0 ? 255 : 0
        arena.bytes[covers + i] = pick(0, 3)
        arena.bytes[waits + i] = pick(0, 9) > 0 ? pick(0, 14) : 255
      }
      kernels.holdCells(mask, A, covers, B, waits, stride, height, OUT, stride + 16, pick(0, 20), 7, 12)
      return [
        ...[B, waits].flatMap((at) => cells(arena, at, stride, stride, height)),
        ...cells(arena, OUT, stride + 16, stride + 16, height),
      ]
    }))

  it('foreground', () =>
    compare((kernels, arena, { width, height, stride, pick }) => {
      const light = [pick(16, 250), pick(-40, 40), pick(-40, 40)] as const
      const count = kernels.foreground(
        A,
        B,
        stride * height,
        stride,
        width,
        height,
        OUT,
        ...light,
        pick(5, 200),
        pick(100, 150),
        pick(100, 150),
        pick(0, 40),
      )
      return [count, ...cells(arena, OUT, stride, width, height)]
    }))

  it('newEdges', () =>
    compare((kernels, arena, { width, height, stride, pick }) => {
      kernels.newEdges(A, B, stride * height, stride, width, height, OUT, 2048, stride + 16, pick(0, 12))
      return [...arena.bytes.subarray(OUT, OUT + 4 * 2048)]
    }))

  it('capScores and capPeaks', () =>
    compare((kernels, arena, { height, stride, pick }) => {
      for (let i = -1024; i < 4096; i++) arena.bytes[A + i] %= i & 256 ? 3 : 25
      for (let i = 0; i < 60; i++) arena.words[C / 4 + i] = pick(-900, 900)
      const length = stride * height
      kernels.capScores(A, length, C, 4, pick(1, 100), OUT, MORE)
      const count = kernels.capPeaks(OUT, length, stride, pick(60, 130), B, pick(1, 80))
      return [
        ...arena.bytes.subarray(OUT, OUT + length),
        ...arena.bytes.subarray(MORE, MORE + length),
        ...arena.words.subarray(B / 4, B / 4 + count),
      ]
    }))

  it('readLine, readLuma and edgeEvidence', () =>
    compare((kernels, arena, { width, height, stride, pick }) => {
      const level = pick(0, 3)
      const last = [width, height, width >> 1, height >> 1].map((size) => (size - 1) * 65_536 - 1)
      const [planes, strides] = [
        [A, A + 2048, B, B + 2048],
        [width + 1, stride, stride, stride],
      ]
      arena.words.set([...last, ...planes, ...strides, level, Math.max(level, 1), 1024], C / 4)
      const fixed = (most: number) => pick(-most * 65_536, most * 65_536)
      const line = [fixed(60), fixed(12), fixed(3), fixed(1), 20, pick(1, 3), fixed(2), fixed(2)] as const
      kernels.readLine(C, ...line, OUT)
      kernels.readLuma(C, ...line, OUT + 640)
      const skin = [pick(60, 200), pick(100, 150), pick(100, 150), pick(15, 100) / 100] as const
      const light = [pick(5, 20) / 10, pick(-9, 9), pick(-9, 9)] as const
      kernels.edgeEvidence(
        OUT + 32,
        OUT + 96,
        1,
        16,
        ...light,
        pick(20, 40) / 10,
        pick(0, 6),
        2,
        0.25,
        ...skin,
        MORE,
        MORE + 64,
      )
      return [...arena.floats.subarray(OUT / 4, OUT / 4 + 180), ...arena.floats.subarray(MORE / 4, MORE / 4 + 32)]
    }, 1e-3))

  it('bestPath', () =>
    compare((kernels, arena, { width, pick }) => {
      const rays = Math.min(width, 40)
      // Where nothing is seen the support is 0, and paths tie.
      for (let i = 0; i < 16 * rays; i++) arena.floats[A / 4 + i] = Math.max(0, pick(-500, 1000) / 1000)
      kernels.bestPath(A, rays, 2 * pick(1, 7) + 1, pick(1, 10) / 100, MORE, OUT)
      return [...arena.bytes.subarray(OUT, OUT + rays)]
    }))

  it('gridSteps and foldScore', () =>
    compare((kernels, arena, { height: columns, pick }) => {
      const rows = 20
      for (let i = 0; i < 8 * rows * columns; i++) arena.floats[A / 4 + i] = i % 4 === 3 ? 0 : pick(90, 160)
      for (let row = 0; row < rows; row++) arena.words.set([1, pick(1, columns - 2)], C / 4 + 2 * row)
      kernels.gridSteps(A, rows, columns, pick(5, 20) / 10, pick(20, 40) / 10, 0.6, 9, OUT)
      const scores = [7, 9, 12].map((fold) => kernels.foldScore(OUT, rows, C, fold, 6))
      return [...scores, ...arena.floats.subarray(OUT / 4, OUT / 4 + 8 * rows * columns)]
    }, 1e-3))
})

describe('the engine', () => {
  it('runs the SIMD kernels by default', async () => {
    expect((await createEngine()).kernels).toBe('simd')
  })

  it('finds the same tap with the plain ones', async () => {
    const calibration = await BenchRig.calibration()
    const [simd, plain] = await Promise.all([
      BenchRig.warm(calibration),
      BenchRig.warm(calibration, {}, { kernels: 'plain' }),
    ])
    const errors = [simd, plain].map((bench) => bench.tapErrorMm({ x: 800, y: 600 }))
    expect(plain.engine.kernels).toBe('plain')
    expect(errors[0]).toBeLessThan(1.5)
    expect(errors[1]).toBeCloseTo(errors[0], 1)
  })
})
