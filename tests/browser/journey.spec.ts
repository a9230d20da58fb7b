import { expect, test, type Page } from '@playwright/test'
import { WHOLE_SCREEN_RIG } from '../../src/capture/rig/options'
import { restUntilVisible } from '../support/aiming'
import {
  accountMenu,
  downloadFrom,
  exportProfile,
  expectSync,
  followSignInLink,
  importProfile,
  signInWithGitHub,
} from '../support/browser-account'
import { watchConduct } from '../support/conduct'
import { keptForOfflineUse } from '../support/offline'
import { calibrateThroughRig, drag, hold, idle, lift, startRig, stroke, tap } from '../support/rig'
import { startApp, type TestApp } from '../support/server'
import {
  bindGesture,
  button,
  inkAt,
  placeIn,
  placeOnStage,
  shapeAround,
  teachStroke,
  useEachTool,
  ZED,
} from '../support/touch'

let app: TestApp
test.beforeAll(async () => void (app = await startApp({ oauth: true, hasDatabase: true })))
test.afterAll(() => app.close())
test.use({ serviceWorkers: 'allow', reducedMotion: 'no-preference' })

const navLink = (page: Page, name: string) => page.getByRole('navigation', { name: 'Main' }).getByRole('link', { name })
const sensitivity = (page: Page) => page.getByRole('slider', { name: 'Sensitivity' })

test('from signing in to touching offline in another browser', async ({ page, context, browser }) => {
  test.setTimeout(1_200_000)
  const faults = await watchConduct(context, app.url, app.provider.url)

  await test.step('sign in with OAuth', async () => {
    await page.goto(app.url)
    await followSignInLink(page)
    await signInWithGitHub(page, app)
    await expect(page).toHaveURL(`${app.url}/setup`)
  })

  await test.step('set up', async () => {
    await button(page, 'Get started').click()
    await button(page, 'I have them').click()
    const pdf = await downloadFrom(page, () => button(page, 'Download the PDF').click())
    expect(pdf.toString('latin1', 0, 5)).toBe('%PDF-')
    await button(page, 'The mount is ready').click()
    await expect(page.getByRole('alert')).toContainText('Take the mirror off before closing the lid')
    await button(page, 'It is fitted').click()
    await startRig(page, WHOLE_SCREEN_RIG)
    await button(page, 'Aim the mirror').click()
    await idle(page, 700)
    await restUntilVisible(page, { x: 720, y: 760 }, page.getByText('The mirror is well aimed'))
    await button(page, 'Continue').click()
    await page.getByRole('link', { name: 'Start calibrating' }).click()
  })

  await test.step('calibrate', async () => {
    await calibrateThroughRig(page)
    await tap(page, page.getByRole('link', { name: 'Start touching' }))
    await expect(page).toHaveURL(/\/touch/)
  })

  await test.step('use each touch tool', () => useEachTool(page))

  await test.step('see it on the dashboard', async () => {
    await tap(page, page.locator('a[href="/dashboard"]'))
    await expect(page.getByText('Touch is working')).toBeVisible()
    await expect(page.locator('dt:text-is("Accuracy") + dd')).toHaveText(/^±[0-2]\.\d mm$/)
    await tap(page, navLink(page, 'Settings'))
  })

  await test.step('move a slider and scroll the page by touch', async () => {
    await expect(sensitivity(page)).toHaveAttribute('aria-valuenow', '5')
    const thumb = await placeIn(sensitivity(page))
    await drag(page, thumb, { x: thumb.x + 100, y: thumb.y })
    await expect(sensitivity(page)).toHaveAttribute('aria-valuenow', '7')

    await hold(page, [page.getByRole('meter', { name: 'Finger height' })])
    await expect(page.getByRole('meter', { name: 'Finger height' })).toHaveAttribute('aria-valuetext', 'Touching')
    await lift(page)

    await drag(page, { x: 80, y: 700 }, { x: 80, y: 400 }, 1500)
    await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(200)
  })

  await test.step('bind a gesture, and teach one', async () => {
    await bindGesture(page, 'Swipe right', 'Press keys', 'Alt+ArrowLeft')
    await teachStroke(page, 'Zed')
    await expectSync(page, 'synced')
  })

  const profile = await test.step('export the profile', () => exportProfile(page))
  expect(faults).toEqual([])
  await context.close()

  const cleanContext = await browser.newContext()
  const cleanFaults = await watchConduct(cleanContext, app.url)
  const clean = await cleanContext.newPage()

  await test.step('import it into a clean browser', async () => {
    await clean.goto(`${app.url}/settings`)
    await expect(sensitivity(clean)).toHaveAttribute('aria-valuenow', '5')
    await importProfile(clean, profile)
    await expect(sensitivity(clean)).toHaveAttribute('aria-valuenow', '7')
    await expect(accountMenu(clean)).toBeHidden()
    // A profile made in the simulation is in use only while the simulation is.
    await startRig(clean, WHOLE_SCREEN_RIG)
    expect(JSON.parse(String(await exportProfile(clean)))).toEqual(JSON.parse(String(profile)))
  })

  await test.step('touch again offline, with no new calibration', async () => {
    await keptForOfflineUse(clean)
    await cleanContext.setOffline(true)
    await clean.goto(`${app.url}/touch`)
    await startRig(clean, WHOLE_SCREEN_RIG)
    await idle(clean, 1000)
    const [left, middle, right] = await Promise.all([0.25, 0.5, 0.75].map((across) => placeOnStage(clean, across, 0.3)))
    await drag(clean, left, right)
    expect(await inkAt(clean, middle)).not.toBeNull()

    // The bound swipe and the taught stroke both go back a page.
    await tap(clean, clean.locator('a[href="/dashboard"]'))
    const gestures = [
      () => drag(clean, { x: 500, y: 130 }, { x: 950, y: 130 }, 300),
      () => stroke(clean, [shapeAround({ x: 720, y: 400 }, ZED)], 1200),
    ]
    for (const makeGesture of gestures) {
      await tap(clean, navLink(clean, 'Activity'))
      await expect(clean).toHaveURL(/\/activity/)
      await makeGesture()
      await expect(clean).toHaveURL(/\/dashboard/)
    }
  })

  expect(cleanFaults).toEqual([])
  await cleanContext.close()
})
