import { expect, it } from 'vitest'
import { calibrateOnRig } from '../../src/capture/rig/calibrate'
import { WAY_RIGS } from '../../src/capture/rig/options'
import { VirtualRig } from '../../src/capture/rig/rig'
import { RigScript } from '../../src/capture/rig/script'
import { Doze } from '../../src/capture/worker/doze'
import { FrameClock } from '../../src/capture/worker/frame-clock'
import { createEngine } from '../../src/engine'

const script = new RigScript()
const AT = { x: 760, y: 700 }

it.each([
  ['a flat mirror', {}],
  ['dim light', { light: 0.5 }],
  ['a corner camera', WAY_RIGS.corner],
])(
  'with %s, a still scene is looked at three times a second, and the first touch comes no later',
  async (_, options) => {
    const rig = new VirtualRig({ ...options, width: 640, height: 360 })
    const { calibration } = calibrateOnRig(await createEngine(), rig)
    const empty = script.empty(1000).map((pose, index) => rig.render(pose, index))
    const still = Array(5).fill(empty).flat()
    const approach = script.press(AT, 200)
    for (const poses of [approach, script.rest([AT], 400)]) {
      const pictures = [...still, ...poses.map((pose, index) => rig.render(pose, index))]
      async function play(doze?: Doze) {
        const engine = await createEngine({ calibration })
        return pictures.map((picture, index) => {
          const frame = { ...picture, timeMs: (index * 1000) / 30 }
          if (doze?.skips(frame, false)) return void engine.skip(frame.timeMs)
          const result = engine.process(frame)
          doze?.note(result)
          return result
        })
      }
      const [awake, dozing] = [await play(), await play(new Doze())]
      const firstTouch = (results) => results.findIndex((result) => result?.fingers[0]?.state === 'down')
      expect(dozing.slice(120, 150).flatMap((result) => result?.health ?? [])).toEqual(Array(3).fill('ok'))
      expect(firstTouch(dozing)).toBeGreaterThanOrEqual(still.length)
      expect(firstTouch(dozing)).toBeLessThanOrEqual(firstTouch(awake))
    }
  },
)

it('a gap is cut out of the clock only if the worker caused it, with no finger in view', async () => {
  const clock = new FrameClock()
  const read = (times: number[], hasFingers = false) => times.map((time) => clock.read(time, hasFingers))
  expect(read([0, 1000])).toEqual([0, 1000])
  await clock.excuse(async () => expect(read([2000], true)).toEqual([2000]))
  expect(read([2033, 3033, 3066, 3099, 3132])).toEqual([2033, 2066, 2099, 2132, 2165])
  expect(read([4132])).toEqual([3165])
})
