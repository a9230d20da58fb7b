import { expect, test, type Page } from '@playwright/test'
import { distance } from '../../src/engine/geometry'
import { tapInPlace } from '../support/partial-reach'
import { logPointerEvents } from '../support/pointer-log'
import { calibrateThroughRig, drag, idle, startCalibratedRig, startRig, tap } from '../support/rig'

/** 3 mm on the simulated screen. */
const NEAR_PX = 13

const figure = async (page: Page, label: string) =>
  parseFloat(await page.locator(`dt:text-is("${label}") + dd`).innerText())

/** The box around the whiteboard's ink, in the viewport. */
function inkBox(page: Page) {
  return page.locator('canvas[aria-label="Whiteboard"]').evaluate((canvas: HTMLCanvasElement) => {
    const { data } = canvas.getContext('2d')!.getImageData(0, 0, canvas.width, canvas.height)
    const place = canvas.getBoundingClientRect()
    const box = { from: { x: Infinity, y: Infinity }, to: { x: -Infinity, y: -Infinity } }
    for (let pixel = 0; pixel < data.length / 4; pixel++) {
      if (data[pixel * 4 + 3] < 128) continue
      const x = place.x + ((pixel % canvas.width) * place.width) / canvas.width
      const y = place.y + (Math.floor(pixel / canvas.width) * place.height) / canvas.height
      box.from = { x: Math.min(box.from.x, x), y: Math.min(box.from.y, y) }
      box.to = { x: Math.max(box.to.x, x), y: Math.max(box.to.y, y) }
    }
    return box
  })
}

async function expectTapLands(page: Page, place: { x: number; y: number }) {
  const events = await logPointerEvents(page)
  await tap(page, place)
  const clicks = await events('click')
  expect(clicks).toHaveLength(1)
  expect(distance(clicks[0], place)).toBeLessThan(NEAR_PX)
}

test('calibrates through the virtual rig, and after a reload draws a line where it should be', async ({ page }) => {
  await page.emulateMedia({ reducedMotion: 'no-preference' })
  await page.goto('/calibrate')
  await startRig(page)
  await expect(page.getByRole('complementary', { name: 'Simulation' })).toBeVisible()
  await page.getByLabel('Screen diagonal').fill('150')
  await page.getByRole('button', { name: 'Start', exact: true }).click()
  await expect(page.getByText('Enter a number from 7 to 100.')).toBeVisible()
  await page.getByLabel('Screen diagonal').fill('15,4')

  const { dots, seconds } = await calibrateThroughRig(page)
  await expect(page.getByRole('heading', { name: 'Calibrated' })).toBeVisible()
  expect(dots).toHaveLength(12)
  expect(seconds).toBeLessThan(40)
  expect(await figure(page, 'Mean error')).toBeLessThan(2.5)
  await expect(page.getByRole('img', { name: /touch reaches [45]\d%/ })).toBeVisible()

  await page.getByRole('button', { name: 'Calibrate again' }).click()
  await expect(page.getByText('Your screen is 15.4 inches.')).toBeVisible()
  await expect(page.getByLabel('Screen diagonal')).toBeHidden()

  await page.goto('/touch')
  const [from, to] = [
    { x: 560, y: 400 },
    { x: 920, y: 600 },
  ]
  await idle(page, 600)
  await drag(page, from, to, 1500)
  await expect.poll(async () => distance((await inkBox(page)).to, to)).toBeLessThan(NEAR_PX)
  expect(distance((await inkBox(page)).from, from)).toBeLessThan(NEAR_PX)
})

test('a dot waits for a slow person, and a clearly worse result asks before it replaces a better one', async ({
  page,
}) => {
  await page.goto('/calibrate')
  await startCalibratedRig(page, {})
  const stored = () =>
    page.evaluate(() => Object.entries(localStorage).filter(([, value]) => value.includes('homography')))
  const before = await stored()
  expect(before).toHaveLength(1)

  const { dots } = await calibrateThroughRig(page, {
    waitMs: (number) => (number === 1 ? 9000 : 300),
    offset: (number) => ({ x: number % 2 ? 11 : -11, y: number % 3 ? 9 : -13 }),
  })
  expect(dots).toHaveLength(12)
  await expect(page.getByRole('heading', { name: 'This one came out worse' })).toBeVisible()
  expect(await stored()).toEqual(before)
  await page.getByRole('button', { name: 'Use the new one' }).click()
  await expect(page.getByRole('heading', { name: 'Calibrated' })).toBeVisible()
  expect(await figure(page, 'Dots used')).toBe(12)
  expect(await stored()).not.toEqual(before)

  await tapInPlace(page, page.getByRole('button', { name: 'Corner camera' }))
  await expect(page.getByRole('radio', { name: 'Corner camera' })).toBeChecked()
})

test('offers a three-dot touch-up when the mirror has slipped too far, and touch is right after it', async ({
  page,
}) => {
  await page.goto('/touch')
  await startCalibratedRig(page, {})
  await startRig(page, { slipPx: { x: 0, y: 120 } })
  await idle(page, 5000)
  await expect(page.getByRole('alert').filter({ hasText: 'The mirror has moved' })).toBeVisible()
  await page.getByRole('link', { name: 'Touch up with three dots' }).click()
  expect((await calibrateThroughRig(page)).dots).toHaveLength(3)
  await page.getByRole('link', { name: 'Continue' }).click()
  await expect(page).toHaveURL('/touch')
  await expectTapLands(page, { x: 640, y: 520 })
})

test('a calibration that is cancelled, or sees no touch, leaves the earlier one in use', async ({ page }) => {
  await page.goto('/calibrate')
  await startCalibratedRig(page, {})
  const start = page.getByRole('button', { name: 'Start', exact: true })
  await start.click()
  await idle(page, 2000)
  await expect(page.locator('[data-dot]')).toBeVisible()
  await page.keyboard.press('Escape')
  await start.click()
  await idle(page, 7500)
  await expect(page.getByText('the camera cannot see there: skip it')).toBeVisible()
  for (let dot = 1; dot <= 5; dot++) {
    await expect(page.getByText(`Dot ${dot} of`)).toBeVisible()
    await (dot === 1 ? page.getByRole('button', { name: 'Skip this dot' }).click() : page.keyboard.press('s'))
    await idle(page, 500)
  }
  await expect(page.getByRole('alert')).toContainText(/No touch was seen.*still in use/)
  await expectTapLands(page, { x: 800, y: 600 })
})

test('the mouse is the simulated finger, so a click comes once; out of reach it stays a mouse', async ({ page }) => {
  await page.goto('/activity')
  await page.getByRole('button', { name: 'Use the simulation' }).click()
  await page.getByRole('button', { name: 'Simulation details' }).click()
  await page.getByRole('button', { name: 'Calibrate for me' }).click()
  await page.getByText('Touch is working').first().waitFor()
  const events = await logPointerEvents(page)
  await page.mouse.click(800, 600)
  await expect.poll(() => events('click')).toHaveLength(1)
  expect((await events()).map(({ type, trusted }) => `${type} ${trusted}`)).toEqual([
    'pointerdown false',
    'pointerup false',
    'click false',
  ])
  expect(distance((await events('click'))[0], { x: 800, y: 600 })).toBeLessThan(NEAR_PX)
  await page.mouse.click(100, 150)
  expect((await events('click')).slice(1)).toEqual([{ type: 'click', x: 100, y: 150, trusted: true }])

  await page.keyboard.down('Shift')
  await page.mouse.move(800, 600)
  await page.mouse.down()
  await expect.poll(async () => (await events('pointerdown')).filter(({ trusted }) => !trusted)).toHaveLength(3)
})

test('trying it shows the camera’s view and true progress, and the simulation changes to another way', async ({
  page,
}) => {
  await page.goto('/')
  const shown = await page.evaluateHandle(() => {
    const values = new Set<number>()
    new MutationObserver(() => {
      const bar = document.querySelector('[aria-label="A simulated finger is calibrating"]')
      if (bar && document.querySelector('canvas:not(.invisible)')) values.add(Number(bar.ariaValueNow))
    }).observe(document, { subtree: true, attributes: true, childList: true })
    return values
  })
  await page.getByRole('button', { name: 'Try it without a mirror' }).click()
  const panel = page.getByRole('complementary', { name: 'Simulation', exact: true })
  await expect(panel.getByRole('img', { name: 'What the camera sees' })).toBeVisible({ timeout: 200_000 })
  const percents = await shown.evaluate((values) => [...values])
  expect(percents.length).toBeGreaterThan(5)
  expect(Math.max(...percents)).toBeLessThan(100)

  await panel.getByRole('radio', { name: 'Corner' }).click()
  await expect(panel.getByRole('radio', { name: 'Corner' })).toBeChecked({ timeout: 200_000 })
  await idle(page, 600)
  await expectTapLands(page, { x: 1300, y: 100 })
})
