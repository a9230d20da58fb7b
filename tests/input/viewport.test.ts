import { afterEach, beforeEach, expect, test, vi } from 'vitest'

const DISPLAY = { width: 1400, height: 900 }
const WINDOW = { left: 100, top: 60, width: 1000, height: 780 }
const TOOLBARS = 87
const TARGET = { x: 700, y: 500 }

/** A window with a panel on its left, which only the real mouse can reveal. */
async function openWindow({ zoom, panel }) {
  let onPointerMove
  const globals = {
    window: globalThis,
    document: {},
    screen: { ...DISPLAY, availWidth: DISPLAY.width, availHeight: DISPLAY.height },
    screenX: WINDOW.left,
    screenY: WINDOW.top,
    outerWidth: WINDOW.width,
    outerHeight: WINDOW.height,
    innerWidth: Math.round((WINDOW.width - panel) / zoom),
    innerHeight: Math.round((WINDOW.height - TOOLBARS) / zoom),
    devicePixelRatio: zoom,
    addEventListener: (type, listener) => type === 'pointermove' && (onPointerMove = listener),
  }
  for (const [name, value] of Object.entries(globals)) vi.stubGlobal(name, value)
  const { screenToViewport, watchViewport } = await import('../../src/input/viewport')
  const stopWatching = watchViewport()
  const client = ({ x, y }, { left, top }) => ({ x: (x - left - panel) / zoom, y: (y - top - TOOLBARS) / zoom })
  return {
    stopWatching,
    /** `sentFrom` is where the window was when the event set out. */
    moveMouse(point, sentFrom = WINDOW) {
      const { x, y } = client(point, sentFrom)
      onPointerMove({ isTrusted: true, screenX: point.x, screenY: point.y, clientX: x, clientY: y })
    },
    miss() {
      const [mapped, wanted] = [screenToViewport(DISPLAY, TARGET), client(TARGET, WINDOW)]
      return Math.hypot(mapped.x - wanted.x, mapped.y - wanted.y)
    },
  }
}

beforeEach(() => {
  vi.resetModules()
  vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] })
})
afterEach(() => {
  vi.unstubAllGlobals()
  vi.useRealTimers()
})

test('the real mouse reveals a panel on the left', async () => {
  const page = await openWindow({ zoom: 1, panel: 300 })
  expect(page.miss()).toBeCloseTo(300)
  for (const x of [600, 603]) page.moveMouse({ x, y: 400 })
  expect(page.miss()).toBeLessThan(1)
})

test('the real mouse corrects a wrong guess at the zoom once it has travelled', async () => {
  const page = await openWindow({ zoom: 1.1, panel: 300 })
  for (let step = 0; step < 30; step++) page.moveMouse({ x: 500 + 10 * step, y: 300 + 5 * step })
  expect(page.miss()).toBeLessThan(1)
})

const EARLIER_PLACES = [
  { left: 310, top: 170 },
  { left: 100, top: 90 },
  { left: -200, top: 60 },
  { left: 320, top: -80 },
]

test.each(EARLIER_PLACES)(
  'an event sent before the window moved from $left, $top never shifts the mapping',
  async (earlier) => {
    const page = await openWindow({ zoom: 0.8, panel: 0 })
    const resting = { x: 480, y: 640 }
    page.moveMouse(resting, { ...WINDOW, ...earlier })
    expect(page.miss()).toBeLessThan(1)
    for (const point of [TARGET, resting, TARGET, resting]) {
      page.moveMouse(point)
      expect(page.miss()).toBeLessThan(1)
    }
  },
)

test('a late event does not undo what the mouse has shown', async () => {
  const page = await openWindow({ zoom: 1, panel: 300 })
  for (const x of [600, 603]) page.moveMouse({ x, y: 400 })
  page.moveMouse({ x: 603, y: 400 }, { ...WINDOW, left: 40 })
  expect(page.miss()).toBeLessThan(1)
})

test('a run of late events that puts the viewport outside its window is ignored', async () => {
  const page = await openWindow({ zoom: 1, panel: 0 })
  for (const x of [600, 603, 606]) page.moveMouse({ x, y: 400 }, { ...WINDOW, left: 310 })
  expect(page.miss()).toBeLessThan(1)
})

test('watchers share one timer, which runs until the last of them stops', async () => {
  const { stopWatching } = await openWindow({ zoom: 1, panel: 0 })
  vi.stubGlobal('removeEventListener', () => {})
  const { watchViewport } = await import('../../src/input/viewport')
  const [early, late] = [vi.fn(), vi.fn()]
  const [stopEarly, stopLate] = [early, late].map((onChange) => watchViewport(onChange))
  expect(vi.getTimerCount()).toBe(1)
  stopEarly()
  vi.stubGlobal('screenX', WINDOW.left + 50)
  vi.advanceTimersByTime(1000)
  expect([early, late].map(({ mock }) => mock.calls.length)).toEqual([0, 1])
  stopLate()
  stopWatching()
  expect(vi.getTimerCount()).toBe(0)
})
