import { describe, expect, it } from 'vitest'
import { BenchRig } from '../support/bench-rig'

const calibration = await BenchRig.calibration()
const POINT = { x: 820, y: 700 }
const TOUCH_UP_DOTS = [{ x: 720, y: 400 }, { x: 420, y: 800 }, { x: 1020, y: 800 }]

describe('a mirror that slips', () => {
  it('would spoil a touch, were it not corrected', async () => {
    const bench = await BenchRig.warm({ ...calibration, landmarks: [] }, { slipPx: { x: 0, y: 3 } })
    expect(bench.tapErrorMm(POINT)).toBeGreaterThan(5)
  })

  it.each([[{ x: 0.4, y: -1.6 }], [{ x: -6, y: 11 }]])('by %o is followed during use', async (slipPx) => {
    const bench = await BenchRig.warm(calibration)
    bench.rig.adjust({ slipPx })
    expect(bench.play(bench.script.empty(300)).contacts).toEqual([])
    expect(bench.engine.sight().driftPx.y).toBeCloseTo(slipPx.y, 0)
    expect(bench.tapErrorMm(POINT)).toBeLessThan(2)
  })

  it('is corrected when a saved calibration meets a refitted mirror', async () => {
    const bench = await BenchRig.warm(JSON.parse(JSON.stringify(calibration)), { slipPx: { x: 14, y: -15 }, rollDeg: 2, light: 0.7 })
    expect(bench.play(bench.script.empty(1500)).last.health).toBe('ok')
    expect(bench.tapErrorMm(POINT)).toBeLessThan(2)
  })

  it('too far stops touches, until three dots have touched it up', async () => {
    const bench = await BenchRig.warm(calibration, { slipPx: { x: 10, y: 48 } })
    expect(bench.play(bench.script.empty(1000), bench.script.tap(POINT))).toMatchObject({ contacts: [], last: { health: 'mirrorMoved' } })
    bench.engine.beginCalibration(calibration.screen, 'touchUp')
    bench.touchDots(TOUCH_UP_DOTS)
    bench.engine.finishCalibration()
    expect(bench.play(bench.script.empty(300)).last.health).toBe('ok')
    expect(bench.tapErrorMm(POINT)).toBeLessThan(2)
  })

  it('needs all three dots of a touch-up', async () => {
    const bench = await BenchRig.warm(calibration)
    bench.engine.beginCalibration(calibration.screen, 'touchUp')
    bench.touchDots(TOUCH_UP_DOTS.slice(1))
    expect(() => bench.engine.finishCalibration()).toThrow('A touch-up needs 3 dots, but 2 were touched.')
  })
})
