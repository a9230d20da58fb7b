import { expect, test, type Page } from '@playwright/test'
import { Optics } from '../../src/capture/rig/optics'
import { completeOptions } from '../../src/capture/rig/options'
import { RigScript } from '../../src/capture/rig/script'
import { axeViolations } from '../support/axe'
import { dragToFinger, expectInReach, fetchAndTap, reachableRoom, tapInPlace } from '../support/partial-reach'
import { pauseControl } from '../support/pause-control'
import { drag, idle, play, SMALL_FRAMES, startCalibratedRig } from '../support/rig'
import { button, placeIn } from '../support/touch'

let page: Page
const link = (name: string) => page.getByRole('navigation', { name: 'Main' }).getByRole('link', { name })
const heading = () => page.getByRole('heading', { level: 1 })

async function wanderOff() {
  const script = new RigScript()
  const path = Array.from({ length: 22 }, (_, step) => [{ x: 640 - 20 * step, y: 420, heightMm: 6 }])
  await play(page, [...script.approach([{ x: 640, y: 420 }], 6), ...path, ...script.empty(300)])
}

test.beforeAll(async ({ browser }) => {
  page = await (await browser.newContext()).newPage()
  await page.goto('/dashboard')
  await startCalibratedRig(page, {})
})

test.afterAll(() => page.context().close())

test('the camera sees all of the room that dialogs, menus and notices keep to', async () => {
  const [room, optics] = [await reachableRoom(page), new Optics(completeOptions(SMALL_FRAMES))]
  expect(room.width).toBeGreaterThan(600)
  for (const x of [room.x + 20, room.x + room.width - 20])
    for (const y of [room.y + 20, room.y + room.height - 20]) expect(optics.sees({ x, y }), `${x}, ${y}`).toBe(true)
})

test('a finger that leaves the reach sees its edge, and the first time a line and a button', async () => {
  const edge = page.locator('[data-reach-edge]')
  const before = await placeIn(heading())
  await expect(edge).toHaveCount(0)
  await wanderOff()
  await expect(edge).toBeVisible()
  await expectInReach(page, page.getByText('Drag the page any way'))
  expect(await axeViolations(page)).toEqual([])
  await tapInPlace(page, button(page, 'Bring it here'))
  expect((await placeIn(heading())).x).toBeGreaterThan(before.x + 250)
  await tapInPlace(page, button(page, 'Put the page back'))
  expect(await placeIn(heading())).toEqual(before)

  await wanderOff()
  await expect(edge).toBeVisible()
  await expect(button(page, 'Bring it here')).toHaveCount(0)
})

test('with a flat mirror, a finger alone changes a setting, binds a gesture and goes back to the tools', async () => {
  await tapInPlace(page, link('Settings'))
  await expect(heading()).toHaveText('Settings')

  const sensitivity = page.getByRole('slider', { name: 'Sensitivity' })
  const thumb = await dragToFinger(page, sensitivity)
  await drag(page, thumb, { x: thumb.x + 105, y: thumb.y }, 500)
  await expect(sensitivity).toHaveAttribute('aria-valuenow', '7')

  await fetchAndTap(page, page.getByRole('button', { name: /^Options for/ }))
  await expectInReach(page, page.getByRole('menu'))
  await tapInPlace(page, page.getByRole('menuitem', { name: 'Delete' }))
  await expectInReach(page, page.getByRole('dialog'))
  await tapInPlace(page, button(page, 'Cancel'))
  await expect(page.getByRole('dialog')).toHaveCount(0)

  const binding = page.getByRole('button', { name: /^Swipe left/ })
  await fetchAndTap(page, binding)
  await expectInReach(page, page.getByRole('listbox'))
  await tapInPlace(page, page.getByRole('option', { name: 'Forward' }))
  await expect(binding).toHaveText('Forward')

  await fetchAndTap(page, button(page, 'Teach a stroke'))
  await expectInReach(page, page.getByRole('dialog'))
  await expectInReach(page, button(page, 'Save stroke'))
  await tapInPlace(page, button(page, 'Close'))
  await expect(page.getByRole('dialog')).toHaveCount(0)

  await tapInPlace(page, link('Touch'))
  await expect(heading()).toHaveText('Whiteboard')
  expect(await page.getByRole('img', { name: 'Whiteboard' }).boundingBox()).toMatchObject({ x: 0, y: 0 })
})

test('a page with no header slides too, and is put back for the dots of a calibration', async () => {
  await tapInPlace(page, link('Dashboard'))
  await fetchAndTap(page, page.getByRole('link', { name: 'Recalibrate' }))
  await expect(page).toHaveURL(/calibrate/)
  await fetchAndTap(page, button(page, 'Start'))
  const stage = page.locator('[data-calibrating]')
  await expect(stage).toBeVisible()
  expect(await stage.boundingBox()).toEqual({ x: 0, y: 0, ...page.viewportSize() })
  await expect(link('Dashboard')).toHaveCount(0)
  await page.keyboard.press('Escape')
  await expect(stage).toHaveCount(0)
  await idle(page, 600)
})

test('arrows bring the top corner to a finger that cannot drag, and pausing puts everything back', async () => {
  await tapInPlace(page, link('Dashboard'))
  await expect(heading()).toHaveText('Dashboard')
  await tapInPlace(page, button(page, 'Move page'))
  const [signIn, room] = [page.getByRole('banner').getByRole('link', { name: 'Sign in' }), await reachableRoom(page)]
  for (const [way, isShort] of Object.entries({
    down: ({ y }) => y < room.y,
    left: ({ x, width }) => x + width > room.x + room.width,
  }))
    for (let taps = 0; taps < 8 && isShort(await signIn.boundingBox()); taps++)
      await tapInPlace(page, button(page, `Move the page ${way}`))
  await tapInPlace(page, button(page, 'Done'))
  await expectInReach(page, signIn)

  await tapInPlace(page, pauseControl(page, 'Pause'))
  await expect(pauseControl(page, 'Resume')).toBeVisible()
  await expect(page.getByRole('banner').getByRole('navigation', { name: 'Main' })).toBeVisible()
  expect(await page.getByRole('banner').boundingBox()).toMatchObject({ x: 0, y: 0 })
})
