import { expect, test, type Page } from '@playwright/test'
import { distance } from '../../src/engine/geometry'
import { reachableRect } from '../../src/input/reach-area'
import { stillness } from '../support/partial-reach'
import { pauseControl } from '../support/pause-control'
import { drag, hover, idle, longPress, startCalibratedRig, stroke, tap } from '../support/rig'
import { bindGesture, bringWithinReach, button, CARET, placeIn, shapeAround, teachStroke, ZED } from '../support/touch'

/** In the page's margin, where there is no control. */
const MARGIN = { x: 110, y: 600 }
const swipeRight = (page: Page) => drag(page, MARGIN, { x: MARGIN.x + 280, y: MARGIN.y }, 280)
const pinch = (page: Page, from: number, to: number) => {
  return stroke(page, [
    [MARGIN, MARGIN],
    [
      { x: MARGIN.x + from, y: MARGIN.y },
      { x: MARGIN.x + to, y: MARGIN.y },
    ],
  ])
}

const zoomOf = (page: Page) =>
  page.evaluate(() => document.body.getBoundingClientRect().width / document.body.offsetWidth)

async function openSettings(page: Page, rig?: object) {
  await page.goto('/dashboard')
  await startCalibratedRig(page, rig)
  await page.getByRole('link', { name: 'Settings', exact: true }).click()
  await expect(page.getByRole('heading', { name: 'Gestures', exact: true })).toBeVisible()
}

test('a finger moves a slider along it and scrolls the page across it, and a quick slide is no swipe', async ({
  page,
}) => {
  await openSettings(page)
  await bindGesture(page, 'Swipe right', 'Back')
  const thumb = await bringWithinReach(page.getByRole('slider', { name: 'Sensitivity' }).first())
  const from = await placeIn(thumb)
  await drag(page, from, { x: from.x + 330, y: from.y }, 280)
  expect(Number(await thumb.getAttribute('aria-valuenow'))).toBeGreaterThan(7)
  await expect(page).toHaveURL(/settings/)
  const angle = page.getByRole('slider', { name: 'Mirror angle' })
  const [before, degrees] = [await page.evaluate(() => scrollY), await angle.getAttribute('aria-valuenow')]
  const track = await placeIn(angle, -3)
  await drag(page, track, { x: track.x - 20, y: track.y - 250 }, 1500)
  expect(await page.evaluate(() => scrollY)).toBeGreaterThan(before + 200)
  await expect(angle).toHaveAttribute('aria-valuenow', degrees)
})

test('a vertical drag from a switch, a select or a segmented control only scrolls, and a slow press follows a link', async ({
  page,
}) => {
  await openSettings(page)
  const controls = [
    page.getByText('Stretch mode', { exact: true }),
    page.getByRole('button', { name: /^Swipe left/ }),
    page.getByText('Dark', { exact: true }),
  ]
  for (const control of controls) {
    const from = await placeIn(await bringWithinReach(control))
    const before = await page.evaluate(() => scrollY)
    await drag(page, from, { x: from.x + 10, y: from.y + 120 })
    expect(await page.evaluate(() => scrollY), String(control)).toBeLessThan(before - 80)
    await stillness(page)
  }
  await expect(page.getByRole('switch', { name: 'Stretch mode' })).not.toBeChecked()
  await expect(page.getByRole('listbox')).toHaveCount(0)
  await expect(page.getByRole('radio', { name: 'Dark' })).not.toBeChecked()

  await longPress(page, page.getByRole('link', { name: 'Activity', exact: true }), 750)
  await expect(page).toHaveURL(/activity/)
})

test('a chord is recorded by pressing it, applies at once, and survives a reload', async ({ page }) => {
  await page.emulateMedia({ reducedMotion: 'no-preference' })
  await openSettings(page)
  await swipeRight(page)
  await expect(page).toHaveURL(/settings/)
  await bindGesture(page, 'Swipe right', 'Press keys', 'Alt+ArrowLeft')
  await expect(page.getByLabel('Keys for Swipe right')).toHaveValue('ALT+LEFT_ARROW')
  await expect(page.getByRole('button', { name: /^Swipe left/ })).toHaveText('Nothing')
  await swipeRight(page)
  await expect(page).toHaveURL(/dashboard/)
  await page.goto('/settings')
  await page.getByLabel('Keys for Swipe right').fill('ctrl+banana')
  await page.keyboard.press('Enter')
  await expect(page.getByText('Write modifiers and one key')).toBeVisible()
  await page.reload()
  await expect(page.getByLabel('Keys for Swipe right')).toHaveValue('ALT+LEFT_ARROW')
})

test('a chord goes only to the field that last asked for one', async ({ page }) => {
  await page.goto('/settings')
  for (const gesture of [/^Swipe up/, /^Swipe down/]) {
    await page.getByRole('button', { name: gesture }).click()
    await page.getByRole('option', { name: 'Press keys' }).click()
    await expect(page.getByRole('listbox')).toHaveCount(0)
  }
  await page.keyboard.press('Control+k')
  await expect(page.getByLabel('Keys for Swipe down')).toHaveValue('CTRL+K')
  await expect(page.getByLabel('Keys for Swipe up')).toHaveValue('')
})

test('gestures type text, zoom, set the volume and pause', async ({ page }) => {
  await page.emulateMedia({ reducedMotion: 'no-preference' })
  await openSettings(page)
  await bindGesture(page, 'Swipe right', 'Type text')
  await page.getByLabel('Text for Swipe right').fill('<b>hi</b>')
  await swipeRight(page)
  await expect(page.getByLabel('Text for Swipe right')).toHaveValue('<b>hi</b><b>hi</b>')

  await page.evaluate(() =>
    scrollTo(0, document.querySelector('#gestures')!.getBoundingClientRect().top + scrollY - 400),
  )
  await pinch(page, 200, 300)
  expect(await zoomOf(page)).toBeCloseTo(1.5, 0.7)
  await pinch(page, 400, 150)
  expect(await zoomOf(page)).toBe(1)

  await bindGesture(page, 'Pinch in', 'Volume')
  const volumes = await page.evaluateHandle(() => {
    const [audio, heard] = [document.body.appendChild(new Audio()), [] as number[]]
    audio.onvolumechange = () => heard.push(audio.volume)
    return heard
  })
  await pinch(page, 400, 250)
  const levels = await volumes.jsonValue()
  expect(new Set(levels).size).toBeGreaterThan(5)
  expect(levels.at(-1)).toBeCloseTo(0.5, 0.7)

  await bindGesture(page, 'Long press', 'Pause touch')
  await longPress(page, MARGIN)
  await expect(pauseControl(page, 'Resume')).toBeVisible()
})

test('a pinch zooms about the fingers, even on a slider; a button resets it, and the touch tools keep their size', async ({
  page,
}) => {
  await page.emulateMedia({ reducedMotion: 'no-preference' })
  await openSettings(page)
  const rules = () =>
    page.evaluate(() => [...document.styleSheets].flatMap(({ cssRules }) => [...cssRules].map((rule) => rule.cssText)))
  const spread = ({ x, y }) =>
    stroke(
      page,
      [-1, 1].map((side) => [80, 160].map((px) => ({ x: x + side * px, y }))),
    )
  await page.evaluate(() => scrollTo(0, 150))
  const thumb = page.getByRole('slider', { name: 'Smoothing' })
  const [at, value, rulesBefore] = [await placeIn(thumb), await thumb.getAttribute('aria-valuenow'), await rules()]
  await spread(at)
  expect(await zoomOf(page)).toBeCloseTo(2, 0.5)
  expect(distance(await placeIn(thumb), at)).toBeLessThan(20)
  await expect(thumb).toHaveAttribute('aria-valuenow', value)
  expect(await rules()).toEqual(rulesBefore)
  await drag(page, { x: 900, y: 700 }, { x: 800, y: 500 }, 1500)
  expect(distance(await placeIn(thumb), { x: at.x - 100, y: at.y - 200 })).toBeLessThan(40)
  await tap(page, page.getByRole('button', { name: /^Reset zoom/ }))
  await expect.poll(() => zoomOf(page)).toBe(1)

  await spread({ x: 720, y: 300 })
  await page.getByRole('link', { name: 'Touch', exact: true }).press('Enter')
  await button(page, 'Keyboard').click()
  await spread({ x: 720, y: 150 })
  expect(await zoomOf(page)).toBe(1)
  await page.goBack()
  await expect.poll(() => zoomOf(page)).toBeGreaterThan(1.7)
})

test('a taught stroke acts, an unknown one does not, and a look-alike cannot be saved', async ({ page }) => {
  await openSettings(page)
  await teachStroke(page, 'Zed', ZED)
  await tap(page, await bringWithinReach(button(page, 'Teach a stroke')))
  const pad = await placeIn(page.getByRole('group', { name: 'Drawing pad' }))
  for (const size of [160, 170, 180]) await stroke(page, [shapeAround(pad, ZED, size)], 1200)
  await expect(page.getByText(/Too easy to mistake: .*“Zed”/)).toBeVisible()
  await expect(button(page, 'Save stroke')).toBeDisabled()
  await tap(page, button(page, 'Close'))
  await expect(page.getByRole('dialog')).toHaveCount(0)

  await stroke(page, [shapeAround({ x: 220, y: 600 }, CARET, 220)], 1400)
  await expect(page).toHaveURL(/settings/)
  await stroke(page, [shapeAround({ x: 220, y: 600 }, ZED, 220)], 1400)
  await expect(page).toHaveURL(/dashboard/)
})

test('dwelling clicks once, with no press', async ({ page }) => {
  await openSettings(page)
  const link = page.getByRole('link', { name: 'Dashboard', exact: true })
  await hover(page, link, 1400)
  await idle(page, 400)
  await expect(page).toHaveURL(/settings/)
  await tap(page, await bringWithinReach(page.getByText('Dwell to click')))
  await expect(page.getByRole('switch', { name: 'Dwell to click' })).toBeChecked()
  await hover(page, await bringWithinReach(button(page, 'Teach a stroke')), 2600)
  await expect(page.getByRole('dialog')).toBeVisible()
})

test('stretch mode lets a flat mirror reach the top corners', async ({ page }) => {
  await openSettings(page, {})
  await page.getByRole('link', { name: 'Touch', exact: true }).click()
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Whiteboard')
  await expect(page).toHaveURL(/\/touch/)
  const reach = await page
    .locator('main polygon')
    .evaluate(({ points }: SVGPolygonElement) => [...points].map(({ x, y }) => ({ x, y })))
  const area = reachableRect({ screen: page.viewportSize(), reach })
  const inArea = (across: number, down: number) => ({ x: area.x + across * area.width, y: area.y + down * area.height })
  expect(Math.min(area.x, area.y)).toBeGreaterThan(200)
  await page.goBack()
  await page.getByText('Stretch mode', { exact: true }).click()
  await hover(page, inArea(0.025, 0.025))
  const corner = await placeIn(page.locator('[data-touch-cursor]'))
  expect(Math.max(corner.x, corner.y)).toBeLessThan(10)
  await idle(page, 300)
  await page.evaluate(() =>
    addEventListener('click', ({ clientX, clientY }) => (window.clicked = { x: clientX, y: clientY })),
  )
  // A touch in this corner would snap to the pause control.
  await page.getByRole('region', { name: 'Touch control' }).evaluate((tray) => tray.remove())
  await tap(page, inArea(0.975, 0.025))
  const clicked = await page.evaluate(() => window.clicked)
  expect(Math.max(1440 - clicked.x, clicked.y)).toBeLessThan(10)
})
