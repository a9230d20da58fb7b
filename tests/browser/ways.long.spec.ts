import { expect, test, type Page } from '@playwright/test'
import { distance } from '../../src/engine/geometry'
import { restUntilVisible } from '../support/aiming'
import { tapInPlace } from '../support/partial-reach'
import { logPointerEvents } from '../support/pointer-log'
import { calibrateThroughRig, drag, idle, tap } from '../support/rig'
import { button, inkAt, placeOnStage } from '../support/touch'

const WINDOW = { width: 1366, height: 768 }
/** 5 mm on the simulated screen, so that a 10 mm target is hit. */
const NEAR_PX = 20
const GRID = [0.04, 0.35, 0.65, 0.96].flatMap((down) =>
  [0.03, 0.25, 0.5, 0.75, 0.97].map((across) => ({ x: across * WINDOW.width, y: down * WINDOW.height })),
)

test.use({ viewport: WINDOW })

/** With `SCREENSHOTS=folder`, each screen is saved there to be looked at. */
async function look(page: Page, name: string) {
  if (process.env.SCREENSHOTS) await page.screenshot({ path: `${process.env.SCREENSHOTS}/${name}.png` })
}

/** The places of the grid that the result's map shows in reach, with room for a fingertip. */
function targetsInReach(page: Page) {
  return page
    .getByRole('img', { name: /^Map of the screen/ })
    .locator('polygon')
    .evaluate(
      (reach: SVGPolygonElement, grid) =>
        grid.filter(({ x, y }) => [-25, 25].every((aside) => reach.isPointInFill(new DOMPoint(x + aside, y)))),
      GRID,
    )
}

const CASES = [
  { way: 'flat', name: 'Flat mirror', part: 'A small, light mirror', finger: 0.85, reach: 40, targets: 6 },
  { way: 'convex', name: 'Convex mirror', part: 'A small convex mirror', finger: 0.85, reach: 80, targets: 14 },
  { way: 'corner', name: 'Corner camera', part: 'A USB webcam', finger: 0.5, reach: 95, targets: 19 },
]

for (const { way, name, part, finger, reach, targets } of CASES) {
  test(`${name}: choose, aim, calibrate, draw, and tap over the whole reach`, async ({ page }) => {
    async function onward(step: string, label: RegExp) {
      await look(page, `${way}-${step}`)
      await page.getByRole('button', { name: label }).click()
    }

    await page.goto('/')
    await page.getByRole('link', { name: 'Set up my mirror' }).click()
    await expect(page.getByRole('radio', { name: 'Flat mirror' })).toBeChecked()
    await page.getByRole('radio', { name }).check()
    await onward('1-choose', /^Get started/)
    await expect(page.getByText(part)).toBeVisible()
    await onward('2-parts', /^I have them/)
    await expect(page.getByRole('heading', { name: /^The standard (mount|bracket)/ })).toBeVisible()
    await onward('3-build', /is ready/)
    await onward('4-fit', /^It is fitted/)
    await look(page, `${way}-5-camera`)
    await button(page, 'Go on with a simulated camera').click()
    await idle(page, 100)
    await page.getByRole('button', { name: /^Aim the/ }).click()
    await idle(page, 700)
    await restUntilVisible(page, { x: WINDOW.width / 2, y: finger * WINDOW.height }, page.getByText('is well aimed'))
    await expect(page.getByText(/^Reach: about \d+%/)).toBeVisible()
    await onward('6-aim', /^Continue/)
    await look(page, `${way}-7-calibrate`)
    await page.getByRole('link', { name: 'Start calibrating' }).click()
    await expect(page.getByLabel('Screen diagonal')).toBeVisible()
    await look(page, `${way}-8-start`)

    await calibrateThroughRig(page)
    await expect(page.getByRole('heading', { name: 'Calibrated' })).toBeVisible()
    await look(page, `${way}-9-result`)
    expect(parseFloat(await page.locator('dt:text-is("Reach") + dd').innerText())).toBeGreaterThanOrEqual(reach)
    await expect(page.getByRole('region', { name: 'Reach more' }).getByRole('button')).toHaveText(
      way === 'flat' ? ['Turn on stretch mode', 'Convex mirror', 'Corner camera'] : [],
    )
    const places = await targetsInReach(page)
    expect(places.length).toBeGreaterThanOrEqual(targets)

    await tapInPlace(page, page.getByRole('link', { name: 'Start touching' }))
    await expect(page.getByRole('img', { name: 'Whiteboard' })).toBeVisible()
    const [left, middle, right] = await Promise.all([0.25, 0.5, 0.75].map((across) => placeOnStage(page, across, 0.3)))
    await drag(page, left, right)
    expect(await inkAt(page, middle)).not.toBeNull()
    await look(page, `${way}-10-touch`)

    const events = await logPointerEvents(page)
    for (const place of places) await tap(page, place)
    const clicks = await events('click')
    expect(places.filter((place) => !clicks.some((click) => distance(click, place) < NEAR_PX))).toEqual([])
    expect(clicks).toHaveLength(places.length)
  })
}
