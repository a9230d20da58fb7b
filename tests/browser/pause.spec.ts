import { expect, test } from '@playwright/test'
import { launchOptions } from '../support/chromium'
import { pauseControl } from '../support/pause-control'
import { button } from '../support/touch'

test.use({ launchOptions: launchOptions('--use-fake-device-for-media-stream', '--use-fake-ui-for-media-stream') })

test('the pause key and the pause control each release the camera, even over a dialog', async ({ page }) => {
  await page.addInitScript(() => {
    const open = navigator.mediaDevices.getUserMedia.bind(navigator.mediaDevices)
    window.opened = []
    navigator.mediaDevices.getUserMedia = async (constraints) => {
      const stream = await open(constraints)
      window.opened.push(...stream.getTracks())
      return stream
    }
  })
  const liveTracks = () => page.evaluate(() => window.opened.filter(({ readyState }) => readyState === 'live').length)
  await page.goto('/settings')
  await pauseControl(page, 'Start').click()
  await expect.poll(liveTracks).toBe(1)
  await button(page, 'Teach a stroke').click()
  await page.getByRole('dialog').getByLabel('Name').press('F8')
  await expect.poll(liveTracks).toBe(0)
  await page.keyboard.press('F8')
  await expect.poll(liveTracks).toBe(1)
  await pauseControl(page, 'Pause').click()
  await expect.poll(liveTracks).toBe(0)
  await expect(page.getByRole('dialog')).toBeVisible()
})

test('at every size the pause control and the other chips lie in the header, clear of its controls and of dialogs', async ({
  page,
}) => {
  await page.goto('/settings')
  const [control, tray] = [pauseControl(page, 'Start'), page.getByRole('region', { name: 'Touch control' })]
  const [header, dialog] = [page.locator('header').first(), page.getByRole('dialog')]
  const controls = await header.locator('a:not([href="#main"]), button').all()
  await button(page, 'Teach a stroke').click()
  for (const [width, height] of [
    [360, 640],
    [740, 360],
    [768, 600],
    [1024, 600],
    [1280, 600],
  ]) {
    await page.setViewportSize({ width, height })
    await expect(control).toBeInViewport({ ratio: 1 })
    await expect(async () => {
      const own = await tray.boundingBox()
      expect(own.y + own.height).toBeLessThanOrEqual((await header.boundingBox()).height)
      for (const other of [dialog, ...controls]) {
        const box = await other.boundingBox()
        expect(box.x + box.width <= own.x || box.y >= own.y + own.height, `${other} at ${width} px`).toBe(true)
      }
    }).toPass({ timeout: 10_000 })
  }
  await control.click()
  await expect(pauseControl(page, 'Pause')).toBeVisible()
})
