import { describe, expect, it } from 'vitest'
import { VirtualRig } from '../../src/capture/rig/rig'
import type { Frame } from '../../src/engine/frame'
import { norm } from '../../src/engine/numbers'
import { BenchRig, seededRandom } from '../support/bench-rig'

const calibration = await BenchRig.calibration()
const POINT = { x: 820, y: 560 }
const random = seededRandom(5)

function painted(luma: (x: number, y: number) => number) {
  return (frame: Frame): Frame => {
    const data = new Uint8Array(frame.data.length).fill(128)
    for (let i = 0; i < frame.width * frame.height; i++) data[i] = luma(i % frame.width, Math.floor(i / frame.width))
    return { ...frame, data }
  }
}

function frozen() {
  let first: Frame | undefined
  return (frame: Frame) => ({ ...(first ??= { ...frame, data: frame.data.slice() }), timeMs: frame.timeMs })
}

function faceAndFinger() {
  let sway = 0
  const room = painted((x, y) => {
    const inFace = ((x - 320 - sway) / 110) ** 2 + ((y - 220) / 150) ** 2 < 1
    const inEye = norm(Math.abs(x - 320 - sway) - 45, 2 * (y - 190)) < 22
    const inFinger = norm(x - 520 + sway, Math.min(0, y - 290)) < 24
    return 4 * random() + (inEye ? 40 : inFace || inFinger ? 165 : x % 200 < 30 ? 120 : 80)
  })
  return (frame: Frame) => ((sway = 40 * Math.sin(frame.timeMs / 400)), room(frame))
}

async function touching() {
  const bench = await BenchRig.warm(calibration)
  const [[{ id }]] = bench.play(bench.script.approach([POINT]), bench.script.rest([POINT], 100)).contacts
  return { bench, id }
}

function expectRecovery(bench: BenchRig) {
  expect(bench.play(bench.script.empty(2000)).last.health).toBe('ok')
  expect(bench.tapErrorMm(POINT)).toBeLessThan(2)
}

describe('a fault releases every contact, says what happened, and passes', () => {
  it.each([
    ['blackFrames', () => painted(() => 16)],
    ['noisyFrames', () => painted(() => 256 * random())],
    ['frozenFrames', frozen],
  ])('%s', async (health, makeFault) => {
    const { bench, id } = await touching()
    bench.alter = makeFault()
    expect(bench.play(bench.script.rest([POINT], 1000))).toMatchObject({
      cancelled: [id],
      gestures: [],
      last: { health, fingers: [] },
    })
    bench.alter = (frame) => frame
    expectRecovery(bench)
  })

  it.each([
    ['jumps, as after sleep', 3_600_000],
    ['runs backward', -500],
  ])('time %s', async (_, byMs) => {
    const { bench, id } = await touching()
    bench.timeMs += byMs
    expect(bench.play(bench.script.leave([POINT]).slice(1))).toMatchObject({
      cancelled: [id],
      gestures: [],
      healths: ['clockJumped'],
    })
    expectRecovery(bench)
  })

  it('the resolution changes', async () => {
    const { bench, id } = await touching()
    bench.rig = new VirtualRig({ width: 960, height: 720 })
    expect(bench.play(bench.script.empty(300))).toMatchObject({
      cancelled: [id],
      gestures: [],
      healths: ['resolutionChanged'],
    })
    expectRecovery(bench)
  })

  it('the mirror is taken off, and the camera sees a face and a raised finger', async () => {
    const { bench, id } = await touching()
    bench.alter = faceAndFinger()
    const { contacts, cancelled, gestures, last } = bench.play(bench.script.empty(4000))
    expect(contacts.map(([finger]) => finger.id).filter((other) => other !== id)).toEqual([])
    expect({ cancelled, gestures, health: last.health }).toEqual({
      cancelled: [id],
      gestures: [],
      health: 'mirrorRemoved',
    })
    bench.alter = (frame) => frame
    expectRecovery(bench)
  })
})

describe('a profile with no landmarks', () => {
  const bare = { ...calibration, landmarks: [] }

  it('never clicks in a view of a room, where a hand waves and two round things meet', async () => {
    const bench = await BenchRig.cold({}, { calibration: bare })
    const { tip, widthPx } = bench.rig.project(POINT)
    const radius = widthPx / 2
    let [sway, lift] = [0, 0]
    // A finger rises to a lamp of its own shape, just where a touch would be, while the lamp stays still.
    const room = painted((x, y) => {
      const inFinger = norm(x - tip.x - sway, Math.min(0, y - tip.y - radius - lift)) < radius
      const inLamp = lift < 200 && norm(x - tip.x, Math.max(0, y - tip.y + radius)) < radius
      return 4 * random() + (inFinger ? 175 : inLamp ? 140 : x % 200 < 30 ? 110 : 70)
    })
    bench.alter = (frame) => {
      lift = frame.timeMs < 800 ? 400 : Math.max(0, 60 * Math.cos((frame.timeMs - 800) / 200))
      sway = 3 * Math.sin(frame.timeMs / 300)
      return room(frame)
    }
    const results = bench.script.empty(3500).map((pose) => ({ ...bench.play([pose]), ...bench.engine.sight() }))
    expect(results.some(({ pairs }) => pairs.some(({ touching }) => touching))).toBe(true)
    expect(results.flatMap(({ contacts, gestures }) => [...contacts, ...gestures])).toEqual([])
  })

  it('takes the first tap along real glass', async () => {
    expect((await BenchRig.warm(bare)).tapErrorMm(POINT)).toBeLessThan(2)
  })
})

describe('health', () => {
  it('begins as starting', async () => {
    const bench = await BenchRig.cold({}, { calibration })
    expect(bench.play(bench.script.empty(600)).healths).toEqual(['starting', 'ok'])
  })

  it.each([
    ['tooDark', { light: 0.12, glow: 0 }],
    ['lowFrameRate', { framesPerSecond: 10 }],
  ])('says %s', async (health, rig) => {
    const bench = await BenchRig.warm(calibration, rig)
    expect(bench.play(bench.script.empty(1000)).last.health).toBe(health)
  })

  it('says noReflection when fingers have none, and still finds touches by their width', async () => {
    const bench = await BenchRig.warm(calibration, { reflectance: 0.03 })
    const { contacts, last } = bench.play(bench.script.approach([POINT], 3), bench.script.hover(POINT, 3, 3000))
    expect({ contacts, health: last.health }).toEqual({ contacts: [], health: 'noReflection' })
    bench.play(bench.script.empty(300))
    expect(bench.tapErrorMm(POINT)).toBeLessThan(2.5)
  })
})
