import { expect, test } from '@playwright/test'
import { launchOptions } from '../support/chromium'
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
  await button(page, 'Start touch').click()
  await expect.poll(liveTracks).toBe(1)
  await button(page, 'Teach a stroke').click()
  await page.getByRole('dialog').getByLabel('Name').press('F8')
  await expect.poll(liveTracks).toBe(0)
  await page.keyboard.press('F8')
  await expect.poll(liveTracks).toBe(1)
  await button(page, 'Pause touch').click()
  await expect.poll(liveTracks).toBe(0)
  await expect(page.getByRole('dialog')).toBeVisible()
})
