import { gzipSync } from 'node:zlib'
import { expect, test, type BrowserContext, type Locator, type Page } from '@playwright/test'
import { accountMenu, expectSync, signInWithEmail } from '../support/browser-account'
import { signUpUser } from '../support/supabase'

async function gzippedScriptBytes(context: BrowserContext, lastToLoad: (page: Page) => Locator[]) {
  const page = await context.newPage()
  const scripts = new Set<string>()
  page.on('request', (request) => request.url().endsWith('.js') && scripts.add(request.url()))
  await page.goto('/')
  for (const part of [page.getByRole('heading', { level: 1 }), ...lastToLoad(page)]) await expect(part).toBeVisible()
  await page.waitForLoadState('networkidle')
  await page.close()
  const bodies = await Promise.all([...scripts].map(async (url) => (await context.request.get(url)).body()))
  return bodies.reduce((sum, body) => sum + gzipSync(body).length, 0)
}

test('the front page needs under 100 KB of gzipped JavaScript: at first, with the touch layer, and signed in', async ({
  page,
  context,
  baseURL,
}) => {
  const signIn = (front: Page) => front.getByRole('link', { name: 'Sign in' })
  const startTouch = (front: Page) => front.getByRole('button', { name: 'Start touch' })
  const first = await gzippedScriptBytes(context, (front) => [signIn(front)])
  await page.goto('/login')
  await expect(startTouch(page)).toBeVisible()
  const returning = await gzippedScriptBytes(context, (front) => [signIn(front), startTouch(front)])
  await signInWithEmail(page, (await signUpUser(baseURL)).email)
  await expect(accountMenu(page)).toBeVisible()
  const signedIn = await gzippedScriptBytes(context, (front) => [front.getByText('Sam Example'), startTouch(front)])
  expect(first).toBeGreaterThan(10_000)
  expect(returning).toBeGreaterThan(first)
  expect(Math.max(returning, signedIn)).toBeLessThan(100_000)

  await page.goto('/')
  await page.getByRole('link', { name: 'Sam Example' }).click()
  await expect(accountMenu(page)).toBeVisible()
  await expectSync(page, 'synced')
})

for (const path of ['/', '/dashboard']) {
  test(`from ${path}, trying it without a mirror shows the tracker loading, then opens the touch tools`, async ({
    page,
  }) => {
    test.slow()
    let release
    const released = new Promise((resolve) => (release = resolve))
    await page.route('**/assets/worker-*.js', (route) => released.then(() => route.continue()))
    await page.goto(path)
    await page.getByRole('button', { name: 'Try it without a mirror' }).click()
    await expect(page.getByRole('progressbar', { name: 'Loading the tracker' }).first()).toBeVisible()
    release()
    await expect(page.getByRole('img', { name: 'Whiteboard' })).toBeVisible({ timeout: 400_000 })
  })
}

test('the drawings move, unless the person asks for reduced motion', async ({ page }) => {
  await page.emulateMedia({ reducedMotion: 'no-preference' })
  const moving = () => page.evaluate(() => document.getAnimations().length)
  await page.goto('/')
  await expect.poll(moving).toBeGreaterThan(3)
  await page.emulateMedia({ reducedMotion: 'reduce' })
  await expect.poll(moving).toBe(0)
})

test('an unknown address says so, as text, and leads back', async ({ page }) => {
  await page.goto('/no/such/<b>page')
  await expect(page.getByRole('heading', { name: 'This page is out of reach' })).toBeVisible()
  await expect(page.locator('main b')).toHaveCount(0)
  await page.getByRole('link', { name: 'Go to the dashboard' }).click()
  await expect(page).toHaveTitle('Dashboard · ScreenSense')
})

test('a page that fails is contained, and the others still open', async ({ page }) => {
  await page.route('**/assets/setup-page-*.js', (route) => route.abort())
  await page.goto('/setup')
  await expect(page.getByRole('heading', { name: 'This page stopped working' })).toBeVisible()
  await page.getByRole('navigation', { name: 'Main' }).getByRole('link', { name: 'Dashboard' }).click()
  await expect(page.getByRole('heading', { name: 'Dashboard', level: 1 })).toBeVisible()
})

test('the theme follows the system until one is chosen, and the choice lasts', async ({ page }) => {
  const background = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor)
  await page.goto('/settings')
  await expect.poll(background).toBe('rgb(242, 242, 247)')
  await page.emulateMedia({ colorScheme: 'dark' })
  await expect.poll(background).toBe('rgb(12, 12, 14)')
  await page.getByRole('radio', { name: 'Light' }).check()
  await expect.poll(background).toBe('rgb(242, 242, 247)')
  await page.goto('/')
  await expect(page.getByRole('heading', { level: 1 })).toBeVisible()
  expect(await background()).toBe('rgb(242, 242, 247)')
})
