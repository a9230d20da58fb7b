import { once } from 'node:events'
import { createServer, request as httpRequest } from 'node:http'
import type { AddressInfo } from 'node:net'
import { expect, test, type Page } from '@playwright/test'
import { PUBLISHABLE_KEY } from '../../src/cli/serve/database-messages'
import {
  accountMenu,
  expectSync,
  followSignInLink,
  signInWithEmail,
  signInWithGitHub,
  signOut,
} from '../support/browser-account'
import { startApp, type TestApp } from '../support/server'
import { connect, newEmail, PASSWORD } from '../support/supabase'

let app: TestApp
test.beforeAll(async () => {
  app = await startApp({ oauth: true, confirmEmail: true, hasDatabase: true })
  await fetch(`${app.url}/auth/v1/health`)
})
test.afterAll(() => app.close())

const press = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).click()
const alert = (page: Page, text: string) => expect(page.getByRole('alert').filter({ hasText: text })).toBeVisible()
const linkFor = (email: string) => app.mail.findLast(({ to }) => to === email)!.link

async function confirmedUser() {
  const [email, { auth }] = [newEmail(), await connect(app.url)]
  await auth.signUp({ email, password: PASSWORD, options: { data: { name: 'Sam', welcomed: true } } })
  await auth.verifyOtp({ type: 'signup', token_hash: new URL(linkFor(email)).searchParams.get('token_hash')! })
  return email
}

test('OAuth: a new user goes to set-up, and a returning one to the page that they wanted', async ({ page }) => {
  const requested: string[] = []
  page.on('request', (request) => requested.push(request.url()))
  await page.goto(`${app.url}/login?next=/activity`)
  await signInWithGitHub(page, app)
  await expect(page).toHaveURL(`${app.url}/setup`)
  expect(requested.find((url) => url.includes('/auth/v1/authorize'))).toContain('code_challenge_method=s256')
  expect(requested).toContain(`${app.url}/auth/v1/token?grant_type=pkce`)
  await expect(accountMenu(page)).toHaveText('RERobin Example')
  await expectSync(page, 'synced')
  expect(app.provider!.requests).not.toContain('/avatar.png')
  await accountMenu(page).click()
  await page.getByRole('menuitem', { name: 'Fetch my picture' }).click()
  await expect(accountMenu(page).locator('img')).toHaveAttribute('src', /^data:image\/png/)

  requested.length = 0
  await page.reload()
  await expectSync(page, 'synced')
  expect(requested.filter((url) => url.startsWith('http') && !url.startsWith(app.url))).toEqual([])

  await signOut(page)
  await page.goto(`${app.url}/settings?from=test#account`)
  await followSignInLink(page)
  await signInWithGitHub(page, app)
  await expect(page).toHaveURL(`${app.url}/settings?from=test#account`)
})

test('OAuth: a refused consent, a provider that is off and a made-up link each get a plain message', async ({
  page,
}) => {
  await page.goto(`${app.url}/login?next=/activity`)
  await press(page, 'Continue with GitHub')
  await page.getByRole('link', { name: 'Refuse' }).click()
  await alert(page, 'You did not give permission')
  await expect(page).toHaveURL(`${app.url}/login?next=%2Factivity`)

  await expect(page.getByText('Signing in with Google is not set up here')).toBeVisible()
  await expect(page.getByRole('main').getByRole('button')).toHaveText(['Sign in', 'Continue with GitHub'])

  await page.goto(`${app.url}/auth/callback?error=other&error_description=Call+this+number`)
  await alert(page, 'Signing in did not work. Try again.')
  await page.goto(`${app.url}/auth/callback?code=00000000-0000-4000-8000-000000000000`)
  await alert(page, 'That sign-in took too long, or was begun in another browser')
})

test('signing up checks each field, and waits for the address to be confirmed', async ({ page }) => {
  const email = newEmail()
  await page.goto(`${app.url}/signup`)
  await page.getByLabel('Email').fill('sam@')
  await page.getByLabel('Password').fill('short')
  await press(page, 'Create account')
  await expect(page.getByRole('alert')).toHaveText([
    'Enter your name.',
    'Enter an address like name@example.com.',
    'Use at least 8 characters.',
  ])
  await expect(page.getByLabel('Name')).toBeFocused()

  await page.getByLabel('Name').fill('<b>Sam</b>')
  await page.getByLabel('Email').fill(email)
  await page.getByLabel('Password').fill(PASSWORD)
  await press(page, 'Create account')
  await expect(page.getByText('the link is printed in the terminal')).toBeVisible()
  await expect(page.getByText('If the address already has an account, no link comes')).toBeVisible()

  await page.getByRole('link', { name: 'Sign in', exact: true }).click()
  await signInWithEmail(page, email)
  await alert(page, 'Confirm your email address first')
  await press(page, 'Send the link again')
  await expect(page.getByText('A new link is on its way')).toBeVisible()

  await page.goto(linkFor(email))
  await expect(page).toHaveURL(`${app.url}/setup`)
  await expect(accountMenu(page)).toContainText('<b>Sam</b>')
})

test('signing up with a known address, which a hosted project does not refuse, leads to signing in', async ({
  page,
}) => {
  const email = await confirmedUser()
  const user = { id: crypto.randomUUID(), aud: 'authenticated', email, identities: [] }
  await page.route('**/auth/v1/signup*', (route) => route.fulfill({ json: user }))
  for (const [link, heading] of [
    ['Reset the password', 'Reset your password'],
    ['Sign in', 'Sign in'],
  ]) {
    await page.goto(`${app.url}/signup`)
    await page.getByLabel('Name').fill('Sam')
    await page.getByLabel('Email').fill(email)
    await page.getByLabel('Password').fill(PASSWORD)
    await press(page, 'Create account')
    await expect(page.getByText('If the address already has an account, no link comes')).toBeVisible()
    await page.getByRole('link', { name: link, exact: true }).click()
    await expect(page.getByRole('heading', { name: heading })).toBeVisible()
    await expect(page.getByLabel('Email')).toHaveValue(email)
  }
})

test('a forgotten password is reset by a link that works once, and sign-in never leaves the site', async ({ page }) => {
  const email = await confirmedUser()
  await page.goto(`${app.url}/login`)
  await signInWithEmail(page, email, 'not the password')
  await alert(page, 'The email address or the password is wrong.')

  await page.getByRole('link', { name: 'Forgot your password?' }).click()
  await expect(page.getByRole('heading', { name: 'Reset your password' })).toBeVisible()
  await page.getByLabel('Email').fill(email)
  await press(page, 'Send the link')
  await expect(page.getByText('there is now a link for it')).toBeVisible()

  async function choose(password: string) {
    await page.getByLabel('New password').fill(password)
    await press(page, 'Save the password')
  }
  await page.goto(linkFor(email))
  await choose(PASSWORD)
  await alert(page, 'That is your current password')
  await choose('a new password')
  await expect(page).toHaveURL(`${app.url}/dashboard`)
  await signOut(page)

  await page.goto(linkFor(email))
  await choose('yet another password')
  await alert(page, 'That link has expired, or was already used')

  await page.goto(`${app.url}/login?next=${encodeURIComponent(`${app.provider!.url.replace('http:', '')}/elsewhere`)}`)
  await signInWithEmail(page, email, 'a new password')
  await expect(page).toHaveURL(`${app.url}/dashboard`)
})

test('an expired session says so, and signing in again returns to the page', async ({ page }) => {
  const email = await confirmedUser()
  await page.goto(`${app.url}/login?next=/settings`)
  await signInWithEmail(page, email)
  await expectSync(page, 'synced')
  await expect(page).toHaveURL(`${app.url}/settings`)

  const { auth } = await connect(app.url)
  await auth.signInWithPassword({ email, password: PASSWORD })
  await auth.signOut({ scope: 'global' })
  // Two hours on, the token has run out and cannot be renewed.
  await page.clock.setSystemTime(Date.now() + 7_200_000)
  // Not by the button, which goes if a sync of the page's own gets there first.
  await page.evaluate(() => dispatchEvent(new Event('focus')))
  await expectSync(page, 'expired')
  await page.clock.setSystemTime(Date.now())

  await page.getByRole('link', { name: 'Sign in to sync' }).click()
  await expect(page.getByText('Your session has expired. Sign in again.')).toBeVisible()
  await signInWithEmail(page, email)
  await expect(page).toHaveURL(`${app.url}/settings`)
  await expectSync(page, 'synced')
})

test.describe('a project on another origin', () => {
  test.use({ serviceWorkers: 'allow' })

  /** The embedded Supabase behind a gateway that allows other origins, as a hosted project does. */
  async function startGateway() {
    const cors = {
      'access-control-allow-origin': '*',
      'access-control-allow-headers': '*, authorization',
      'access-control-allow-methods': '*',
    }
    const gateway = createServer((request, response) => {
      if (request.method === 'OPTIONS') return void response.writeHead(204, cors).end()
      const headers = Object.fromEntries(
        Object.entries(request.headers).filter(([name]) => name !== 'host' && name !== 'origin'),
      )
      const onward = httpRequest(app.url + request.url, { method: request.method, headers }, (answer) => {
        answer.pipe(response.writeHead(answer.statusCode!, { ...answer.headers, ...cors }))
      })
      request.pipe(onward.on('error', () => response.destroy()))
    })
    await once(gateway.listen(0, '127.0.0.1'), 'listening')
    return {
      url: `http://127.0.0.1:${(gateway.address() as AddressInfo).port}`,
      close: () => gateway.close().closeAllConnections(),
    }
  }

  test('is reached through /config.json, even by a page that was kept for offline use before the move', async ({
    page,
  }) => {
    const [email, gateway, before] = [await confirmedUser(), await startGateway(), await startApp()]
    await page.goto(`${before.url}/login`)
    await page.waitForFunction(() => navigator.serviceWorker.controller)
    await before.close()

    const after = await startApp({
      port: Number(new URL(before.url).port),
      env: { SUPABASE_URL: gateway.url, SUPABASE_KEY: PUBLISHABLE_KEY },
    })
    try {
      await page.reload()
      // The page may find out before the form is sent, when it asks for the providers.
      const told = expect(page.getByText('This site has a new account server')).toBeVisible()
      await Promise.all([told, signInWithEmail(page, email)])
      await page.reload()
      await signInWithEmail(page, email)
      await expectSync(page, 'synced')
    } finally {
      gateway.close()
      await after.close()
    }
  })
})
