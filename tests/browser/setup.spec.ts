import { readFileSync } from 'node:fs'
import { expect, test, type Page } from '@playwright/test'
import { WAY_RIGS } from '../../src/capture/rig/options'
import { restUntilVisible } from '../support/aiming'
import { launchOptions } from '../support/chromium'
import { hold, idle, startCalibratedRig, startRig } from '../support/rig'
import { placeIn } from '../support/touch'

test.use({
  launchOptions: launchOptions('--use-fake-device-for-media-stream=device-count=2', '--use-fake-ui-for-media-stream'),
})

const figure = async (page: Page, name: string) =>
  Number(/[\d.]+/.exec(await page.locator(`dt:text-is("${name}") + dd`).innerText())[0])

const stepLink = (page: Page, name: string) =>
  page.getByRole('navigation', { name: 'Setup steps' }).getByRole('link', { name })
const goToStep = (page: Page, name: string) => stepLink(page, name).click()

test('the forecast follows the design, and only a mount that can be made is offered as a PDF', async ({ page }) => {
  await page.emulateMedia({ reducedMotion: 'no-preference' })
  await page.goto('/setup?step=build')
  await expect.poll(() => figure(page, 'Reach')).toBeGreaterThan(30)
  const flatReach = await figure(page, 'Reach')

  await expect(page.getByRole('slider')).toHaveCount(0)

  await goToStep(page, 'Choose')
  await page.getByRole('radio', { name: 'Convex mirror' }).check()
  await goToStep(page, 'Build')
  await expect.poll(() => figure(page, 'Reach')).toBeGreaterThan(flatReach + 15)
  expect(await figure(page, 'Blur')).toBeGreaterThan(1)

  const download = page.getByRole('button', { name: 'Download the PDF' })
  const [file] = await Promise.all([page.waitForEvent('download'), download.click()])
  expect(readFileSync(await file.path(), 'latin1')).toMatch(/^%PDF-/)

  await page.getByRole('button', { name: 'Adjust' }).click()
  await page.getByRole('slider', { name: 'Mirror angle' }).press('Home')
  await page.getByRole('button', { name: 'Use the best angle' }).click()
  await page.getByRole('slider', { name: 'Standoff' }).press('Home')
  await expect(page.getByRole('status').filter({ hasText: 'This mount cannot be made' })).toContainText(
    'Raise the standoff',
  )
  await expect(download).toBeDisabled()
})

test('a mount that reaches next to nothing claims no accuracy', async ({ page }) => {
  await page.goto('/setup?step=build')
  await page.getByRole('button', { name: 'Adjust' }).click()
  for (let degree = 39; degree > 30; degree--)
    await page.getByRole('slider', { name: 'Mirror angle' }).press('ArrowLeft')
  await expect(page.getByText('This would reach little of the screen')).toBeVisible()
  await expect(page.locator('dt:text-is("Accuracy")')).toBeHidden()
})

test('the bracket can be printed, or traced from the screen at true size', async ({ page }) => {
  await page.goto('/setup')
  await page.getByRole('radio', { name: 'Corner camera' }).check()
  await goToStep(page, 'Build')
  const [file] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('button', { name: 'Download the PDF' }).click(),
  ])
  expect(file.suggestedFilename()).toBe('screensense-bracket.pdf')

  await page.getByRole('button', { name: 'No printer? Trace it' }).click()
  const pixelsPerMm = () =>
    page.getByRole('img', { name: 'The bracket, at true size' }).evaluate((svg: SVGSVGElement) => svg.getScreenCTM().a)
  expect(await pixelsPerMm()).toBeCloseTo(Math.hypot(1440, 900) / (14 * 25.4), 2)
  await page.getByRole('slider', { name: 'Screen diagonal' }).press('End')
  expect(await pixelsPerMm()).toBeCloseTo(Math.hypot(1440, 900) / (34 * 25.4), 2)
  await page.getByRole('button', { name: 'Done' }).click()
  await expect(page.getByRole('dialog')).toBeHidden()
})

test('the way on is in view and uncovered on every step, in short windows too', async ({ page }) => {
  await page.goto('/setup')
  for (const step of ['Choose', 'Parts', 'Build', 'Fit', 'Camera', 'Aim', 'Calibrate']) {
    await goToStep(page, step)
    await expect(page).toHaveURL(new RegExp(`step=${step === 'Choose' ? 'welcome' : step}`, 'i'))
    // What a browser's bars leave of 1440×900, 1366×768 and 1280×720, and a phone on its side.
    for (const [width, height] of [
      [1440, 760],
      [1366, 630],
      [1280, 580],
      [740, 360],
    ]) {
      await page.setViewportSize({ width, height })
      await page.evaluate(() => scrollTo(0, 0))
      const onward = page.locator('[data-onward]')
      await expect(onward, `${step} at ${width}`).toBeInViewport({ ratio: 1 })
      const onTop = await onward.evaluate((node) => {
        const { x, y, width, height } = node.getBoundingClientRect()
        return [y + 2, y + height - 2].every((row) => node.contains(document.elementFromPoint(x + width / 2, row)))
      })
      expect(onTop, `${step} at ${width}`).toBe(true)
    }
  }
})

test('the lid warning is on every step from the fitting on', async ({ page }) => {
  await page.goto('/setup?step=fit')
  for (const step of ['Fit', 'Camera', 'Aim', 'Calibrate']) {
    await goToStep(page, step)
    await expect(page).toHaveURL(new RegExp(`step=${step}`, 'i'))
    await expect(page.getByText('Take the mirror off before closing the lid')).toBeInViewport()
  }
})

test('the picker lists the cameras, switches between them, and lets go', async ({ page }) => {
  await page.addInitScript(() => {
    const open = navigator.mediaDevices.getUserMedia.bind(navigator.mediaDevices)
    window['tracks'] = []
    navigator.mediaDevices.getUserMedia = (wishes) =>
      open(wishes).then((stream) => (window['tracks'].push(...stream.getTracks()), stream))
  })
  const inUse = () =>
    page.evaluate(() => window['tracks'].filter((track) => track.readyState === 'live').map((track) => track.label))
  await page.goto('/setup?step=camera')
  await page.getByRole('button', { name: 'Turn on the camera' }).click()
  await expect(page.getByRole('img', { name: 'What the camera sees' })).toBeVisible({ timeout: 240_000 })
  await page.getByRole('button', { name: /^Camera/ }).click()
  await page.getByRole('option', { name: 'fake_device_1' }).click()
  await expect.poll(inUse).toEqual(['fake_device_1'])
  await page.getByRole('button', { name: 'Pause touch' }).first().click()
  await expect.poll(inUse).toEqual([])
})

for (const [name, title, remedy] of [
  ['NotFoundError', 'No camera was found', 'Plug one in'],
  ['NotAllowedError', 'The camera is not allowed', 'address bar'],
  ['NotReadableError', 'The camera is busy', 'Close the other program'],
]) {
  test(`${name} from the camera gets its own remedy`, async ({ page }) => {
    await page.addInitScript(
      (name) => (navigator.mediaDevices.getUserMedia = () => Promise.reject(new DOMException('', name))),
      name,
    )
    await page.goto('/setup?step=camera')
    await page.getByRole('button', { name: 'Turn on the camera' }).click()
    await expect(page.getByRole('alert').filter({ hasText: title })).toContainText(remedy, { timeout: 240_000 })
  })
}

test('a browser that lacks something is told before it is asked for a camera', async ({ page }) => {
  await page.addInitScript(() => delete window.VideoFrame)
  await page.goto('/setup?step=camera')
  await expect(page.getByRole('alert')).toContainText(/WebCodecs.*recent Chrome/)
  await expect(page.getByRole('button', { name: 'Turn on the camera' })).toBeDisabled()
})

test('an insecure origin is told to use https or localhost', async ({ page }) => {
  await page.addInitScript(() => {
    Object.defineProperty(window, 'isSecureContext', { value: false })
    delete Navigator.prototype.mediaDevices
    delete Navigator.prototype.serviceWorker
  })
  await page.goto('/setup?step=camera')
  await expect(page.getByRole('alert')).toContainText(/secure address.*https, or at localhost/)
})

test('the aiming aid reads the tilt and the light from the picture', async ({ page }) => {
  async function expectAdvice(options, advice: string) {
    await startRig(page, options)
    await idle(page, 700)
    await restUntilVisible(page, { x: 720, y: 760 }, page.getByText(advice))
  }

  await page.goto('/setup?step=aim')
  await expectAdvice({}, 'The mirror is well aimed')
  await expect(page.getByText('The reflection is clear')).toBeVisible()
  await expect(page.getByText('The light is good')).toBeVisible()
  await expectAdvice({ horizon: 0.4 }, 'lower edge toward the screen, about')
  await expectAdvice({ light: 0.05, glow: 0 }, 'Too dark')
})

test('aiming does not depend on an old calibration, which ticks its step and is back afterwards', async ({ page }) => {
  await page.goto('/setup')
  await startCalibratedRig(page, {})
  await expect(stepLink(page, 'Calibrate')).toHaveAccessibleName(/Done/)
  await startRig(page, { horizon: 0.55 })
  await goToStep(page, 'Aim')
  await idle(page, 1000)
  await restUntilVisible(page, { x: 720, y: 760 }, page.getByText('The mirror is well aimed'))

  await startRig(page, {})
  await expect(async () => {
    await hold(
      page,
      [
        { x: 620, y: 760 },
        { x: 820, y: 760 },
      ],
      2500,
    )
    await expect(page).toHaveURL(/step=calibrate/, { timeout: 100 })
  }).toPass({ intervals: [0] })
  await idle(page, 1500)
  await page.getByRole('navigation', { name: 'Main' }).getByRole('link', { name: 'Dashboard' }).click()
  await expect(page.getByText('Touch is working')).toBeVisible()
})

test('a corner camera that looks too far down is turned toward the far corner, and its reach is drawn', async ({
  page,
}) => {
  await page.goto('/setup')
  await page.getByRole('radio', { name: 'Corner camera' }).check()
  await goToStep(page, 'Aim')
  await startRig(page, { ...WAY_RIGS.corner, refit: { yawDeg: -20 } })
  await idle(page, 700)
  const ring = await placeIn(page.locator('[data-aim-ring]'))
  await restUntilVisible(page, ring, page.getByText(/Turn it toward the far corner, about (19|20|21)°/))
  await expect(page.getByRole('img', { name: /touch reaches [78]\d%/ })).toBeVisible()
})
