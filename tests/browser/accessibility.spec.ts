import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test, type Page } from '@playwright/test'
import { STEP_NAMES } from '../../src/app/setup/progress'
import { axeViolations } from '../support/axe'
import { watchConduct } from '../support/conduct'
import { projectRoot } from '../support/needs'
import { idle, startCalibratedRig, tap } from '../support/rig'

// Read from the route table, so that no new page escapes.
const ROUTES = [...readFileSync(join(projectRoot, 'src/app/routes.tsx'), 'utf8').matchAll(/page\('(\/[^']*)'/g)].map(
  ([, path]) => path,
)
const TOOLS = ['viewer', 'piano', 'keyboard', 'accuracy'].map((tool) => `/touch?tool=${tool}`)
const PAGES = [...ROUTES, ...STEP_NAMES.slice(1).map((step) => `/setup?step=${step}`), ...TOOLS, '/no-such-page']
/** A stage is dark in either theme. */
const THEMES = { light: 'html:not(.dark), html[data-stage]', dark: 'html.dark' }
const NARROW = { width: 360, height: 740 }

async function open(page: Page, path: string) {
  await page.goto(path)
  await expect(page.locator('h1')).toBeAttached()
  await expect(page.locator('[aria-keyshortcuts="F8"]')).toBeAttached()
}

async function expectNoViolation(page: Page, where: string, themes = Object.keys(THEMES)) {
  for (const theme of themes) {
    await page.emulateMedia({ colorScheme: theme })
    await expect(page.locator(THEMES[theme])).toBeAttached()
    expect.soft(await axeViolations(page), `${where}, ${theme}`).toEqual([])
  }
}

test('every page fits 360 px, passes axe there and wide, keeps to its policy and asks nothing of a third party', async ({
  page,
  context,
  baseURL,
  viewport,
}) => {
  test.slow()
  const faults = await watchConduct(context, baseURL)
  expect(ROUTES).toEqual(expect.arrayContaining(['/', '/settings', '/login']))
  await open(page, '/dashboard')
  for (const path of PAGES) {
    await page.setViewportSize(NARROW)
    await open(page, path)
    const widest = await page.evaluate(() =>
      Math.max(document.documentElement.scrollWidth, document.querySelector('main').scrollWidth),
    )
    expect.soft(widest, path).toBeLessThanOrEqual(NARROW.width)
    await expectNoViolation(page, `${path}, narrow`, ['light'])
    await page.setViewportSize(viewport)
    await expectNoViolation(page, path)
  }
  expect(faults).toEqual([])
})

test('so do the pages that change while tracking, and an open list, menu and dialog', async ({ page }) => {
  const go = (name: string) => page.getByRole('navigation', { name: 'Main' }).getByRole('link', { name }).click()
  await open(page, '/setup?step=aim')
  await startCalibratedRig(page)
  await expectNoViolation(page, 'aiming')
  await go('Activity')
  await tap(page, page.getByRole('heading', { name: 'Activity', level: 1 }))
  await expectNoViolation(page, 'activity')
  await go('Dashboard')
  await expect(page.getByRole('img', { name: /^Map of the screen/ })).toBeVisible()
  await expectNoViolation(page, 'dashboard')

  await go('Settings')
  await idle(page, 100)
  for (const [opener, role] of [
    [/^Swipe left/, 'listbox'],
    [/Simulation/, 'menu'],
    ['Teach a stroke', 'dialog'],
  ] as const) {
    await page
      .getByRole('main')
      .getByRole('button', { name: opener })
      .and(page.locator(role === 'menu' ? '[aria-haspopup]' : '*'))
      .press('Enter')
    await expect(page.getByRole(role)).toBeVisible()
    await expectNoViolation(page, `settings with a ${role}`)
    await page.keyboard.press('Escape')
    await expect(page.getByRole(role)).toBeHidden()
  }
})
