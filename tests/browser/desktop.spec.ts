// From the frames of the virtual rig to the X events that another program's window receives.
import { readFileSync, writeFileSync } from 'node:fs'
import { test as base, expect, type Page } from '@playwright/test'
import type { Pose } from '../../src/capture/rig/options'
import { distance, type Point } from '../../src/engine/geometry'
import { importProfile } from '../support/browser-account'
import { fakeCamera } from '../support/chromium'
import { openRealBrowser } from '../support/desktop-browser'
import { startDesktopServer } from '../support/desktop-server'
import { missing } from '../support/needs'
import { play, startCalibratedRig, tap } from '../support/rig'
import { clipProfile, script, tappingCamera } from '../support/rig-clip'
import {
  canStartMonitors,
  startDisplay,
  startMonitors,
  X_PROGRAMS,
  type XDisplay,
  type XWindow,
} from '../support/x-display'

const LAPTOP = { width: 1440, height: 900 }
const WINDOW = ['--window-position=40,30', '--window-size=1200,800']
const CLICK = ['ButtonPress 1', 'ButtonRelease 1']
/** About 4 mm on the simulated laptop. */
const NEAR_PX = 18

type Desk = Awaited<ReturnType<typeof openRealBrowser>> & { display: XDisplay }

const test = base.extend<{ openDesk: (display: XDisplay, flags: string[]) => Promise<Desk> }>({
  // eslint-disable-next-line no-empty-pattern
  openDesk: async ({}, use) => {
    const undo: (() => Promise<void>)[] = []
    await use(async (display, flags) => {
      undo.unshift(display.stop)
      const server = await startDesktopServer(display.env)
      undo.unshift(server.stop)
      const browser = await openRealBrowser(display, flags)
      undo.unshift(browser.close)
      await browser.page.goto(server.link)
      await expect(browser.page).toHaveURL(`${server.origin}/desktop`)
      return { ...browser, display }
    })
    for (const step of undo) await step()
  },
})

const outputPath = (...parts: string[]) => test.info().outputPath(...parts)
const state = (page: Page) => page.locator('[data-desktop]')

async function turnOn(page: Page) {
  await page.getByText('Control the desktop').click()
  await expect(state(page).filter({ hasText: 'On' }).or(page.getByRole('alert'))).toHaveText('On')
}

/**
 * The rig is led in the viewport's coordinates. This finds them for any X pixel, by putting the real pointer over the
 * page.
 */
async function viewportFinder({ display, page }: Desk, overPage: Point, scale = 1) {
  const seen = await page.evaluateHandle(() => ({
    point: new Promise<Point>((resolve) =>
      addEventListener('pointermove', ({ clientX: x, clientY: y }) => resolve({ x, y })),
    ),
  }))
  display.run('xdotool', 'mousemove', String(overPage.x), String(overPage.y))
  const client = await seen.evaluate(({ point }) => point)
  return (x: number, y: number) => ({ x: client.x + (x - overPage.x) / scale, y: client.y + (y - overPage.y) / scale })
}

function expectNear(window: XWindow, type: string, point: Point, tolerance = NEAR_PX) {
  const latest = () => window.events().findLast((event) => event.type === type) ?? { x: NaN, y: NaN }
  return expect.poll(() => distance(latest(), point)).toBeLessThanOrEqual(tolerance)
}

async function expectActions(window: XWindow, actions: string[]) {
  await expect.poll(window.actions).toEqual(actions)
}

test.describe('on an X display', () => {
  const reason = missing(...X_PROGRAMS, 'xrandr')
  test.skip(Boolean(reason), reason)

  test('each gesture reaches another window while the tab is hidden, until the pause gesture', async ({ openDesk }) => {
    const desk = await openDesk(await startDisplay(LAPTOP), WINDOW)
    const { page, display } = desk
    await page.getByRole('link', { name: 'Settings' }).click()
    writeFileSync(outputPath('keys.json'), JSON.stringify({ preferredGestures: { swipeRight: 'ALT+LEFT_ARROW' } }))
    await importProfile(page, outputPath('keys.json'))
    await page.goto(new URL('/desktop', page.url()).href)
    const at = await viewportFinder(desk, { x: 600, y: 400 })
    await startCalibratedRig(page)
    await expect(state(page)).toHaveText('Off')
    await turnOn(page)
    const evaluate = await desk.hideTab()
    const window = await display.openWindow()
    const step = (name: string, poses: Pose[], check: () => Promise<unknown>) =>
      test.step(name, async () => {
        window.forget()
        await evaluate(`screensenseRig.step(${JSON.stringify([...poses, ...script.empty(300)])})`)
        await check()
      })

    const aloft = at(1000, 300)
    await step('hover', [...script.approach([aloft], 5), ...script.hover(aloft, 5, 300)], () =>
      expectNear(window, 'MotionNotify', { x: 1000, y: 300 }),
    )
    await step('tap', script.tap(at(500, 600)), async () => {
      await expectActions(window, CLICK)
      await expectNear(window, 'ButtonPress', { x: 500, y: 600 })
    })
    await step('double tap', script.doubleTap(at(800, 500)), async () => {
      await expectActions(window, [...CLICK, ...CLICK])
      const [first, second] = window.events().filter(({ type }) => type === 'ButtonPress')
      expect(distance(first, second)).toBe(0)
    })
    await step('drag', script.drag(at(400, 400), at(1000, 700), 1500), async () => {
      await expectActions(window, CLICK)
      await expectNear(window, 'ButtonPress', { x: 400, y: 400 })
      await expectNear(window, 'ButtonRelease', { x: 1000, y: 700 })
    })
    await step('long press', script.press(at(700, 500), 1000), () =>
      expectActions(window, ['ButtonPress 3', 'ButtonRelease 3']),
    )
    await step(
      'two fingers moving 400 px up scroll four notches down',
      script.stroke(
        [620, 820].map((x) => [at(x, 750), at(x, 350)]),
        900,
      ),
      () => expectActions(window, Array(4).fill(['ButtonPress 5', 'ButtonRelease 5']).flat()),
    )
    await step(
      'a pinch zooms',
      script.stroke(
        [
          [at(620, 600), at(410, 600)],
          [at(820, 600), at(1030, 600)],
        ],
        900,
      ),
      () =>
        expectActions(
          window,
          Array(6).fill(['KeyPress Control_L', 'ButtonPress 4', 'ButtonRelease 4', 'KeyRelease Control_L']).flat(),
        ),
    )
    await step('a bound swipe sends its keys', script.drag(at(500, 600), at(950, 600), 300), () =>
      expectActions(window, ['KeyPress Alt_L', 'KeyPress Left', 'KeyRelease Left', 'KeyRelease Alt_L']),
    )
    const three = [480, 720, 960].map((x) => at(x, 600))
    await step('three fingers pause', [...script.approach(three), ...script.rest(three, 1400)], async () => {
      await expect.poll(() => evaluate('document.querySelector("[data-desktop]").dataset.desktop')).toBe('off')
      expect(window.actions()).toEqual([])
    })
    expect(await evaluate('document.visibilityState')).toBe('hidden')
  })

  test('a camera goes on tapping while the tab is hidden', async ({ openDesk }) => {
    const target = { x: 800, y: 700 }
    writeFileSync(outputPath('camera.y4m'), tappingCamera(target))
    const desk = await openDesk(await startDisplay(LAPTOP), [...WINDOW, ...fakeCamera(outputPath('camera.y4m')).args])
    await desk.page.getByRole('link', { name: 'Settings' }).click()
    await importProfile(desk.page, readFileSync(await clipProfile()))
    await desk.page.goBack()
    await turnOn(desk.page)
    const evaluate = await desk.hideTab()
    const window = await desk.display.openWindow()
    await expect
      .poll(() => window.actions().filter((action) => action === 'ButtonRelease 1').length, { timeout: 200_000 })
      .toBeGreaterThanOrEqual(2)
    await expectNear(window, 'ButtonPress', target)
    expect(await evaluate('document.visibilityState')).toBe('hidden')
  })

  test('at double scale the page gets a touch once, stretch mode reaches the corners, and closing the tab lets go', async ({
    openDesk,
  }) => {
    const desk = await openDesk(await startDisplay({ width: 2880, height: 1800 }), [
      ...WINDOW,
      '--force-device-scale-factor=2',
    ])
    const { page } = desk
    const at = await viewportFinder(desk, { x: 1200, y: 800 }, 2)
    await startCalibratedRig(page)
    await turnOn(page)

    const presses = await page.evaluateHandle(() => {
      const seen: boolean[] = []
      addEventListener('pointerdown', (event) => seen.push(event.isTrusted), true)
      return seen
    })
    await tap(page, page.getByRole('heading', { name: 'Before you turn it on' }))
    await expect.poll(() => presses.jsonValue()).toEqual([true])

    await page.getByText('Stretch mode').click()
    const window = await desk.display.openWindow()
    await tap(page, at(70, 50))
    await expectNear(window, 'ButtonPress', { x: 0, y: 0 }, 0)
    await tap(page, at(2810, 1760))
    await expectNear(window, 'ButtonPress', { x: 2879, y: 1799 }, 0)

    window.forget()
    await play(page, script.drag(at(1000, 1000), at(2000, 1000), 1000).slice(0, -15))
    await page.close()
    await expectActions(window, CLICK)
  })

  test('beside a second monitor, at 150%, a touch lands on the screen that has the mirror', async ({ openDesk }) => {
    test.skip(!canStartMonitors, 'needs root and xserver-xorg-video-dummy')
    const laptop = { x: 1920, y: 150, width: 2160, height: 1350 }
    const flags = ['--window-position=1340,140', '--window-size=1200,800', '--force-device-scale-factor=1.5']
    const desk = await openDesk(await startMonitors([{ x: 0, y: 0, width: 1920, height: 1080 }, laptop]), flags)
    const { page } = desk
    expect(
      await page.evaluate(() => [screen.width, screen.height, 'isExtended' in screen && screen.isExtended]),
    ).toEqual([1440, 900, true])
    await (
      await page.context().newCDPSession(page)
    ).send('Browser.grantPermissions', { permissions: ['windowManagement'] })
    const at = await viewportFinder(desk, { x: 2900, y: 800 }, 1.5)
    await startCalibratedRig(page)
    await turnOn(page)
    const window = await desk.display.openWindow()
    for (const [x, y] of [
      [200, 200],
      [1950, 1200],
    ]) {
      await tap(page, at(laptop.x + x, laptop.y + y))
      await expectNear(window, 'ButtonPress', { x: laptop.x + x, y: laptop.y + y }, NEAR_PX * 1.5)
    }
  })
})

test('the page says what is missing', async ({ page }) => {
  const expectAdvice = async (words: RegExp) => {
    await page.getByText('Control the desktop').click()
    await expect(page.getByRole('alert')).toHaveText(words)
    await expect(state(page)).toHaveText('Off')
  }
  await page.goto('/desktop')
  await expectAdvice(/not been paired.*serve --desktop/)
  await page.goto(`/desktop#${'0'.repeat(64)}`)
  await expect(page).toHaveURL('/desktop')
  await expectAdvice(/does not offer desktop control/)
})
