import { strFromU8, unzipSync } from 'fflate'
import { afterAll, beforeAll, beforeEach, describe, expect, it, vi } from 'vitest'
import WebSocket from 'ws'
import { readProfile } from '../../src/profile/read-profile'
import { serialiseProfile } from '../../src/profile/write-profile'
import { openTab, type Tab } from '../support/device'
import { sampleBytes, sampleCalibration, STROKE } from '../support/sample-profile'
import { startApp, type TestApp } from '../support/server'
import { connect, newEmail, PASSWORD } from '../support/supabase'

const realFetch = fetch
let app: TestApp

/** Stands between the app and the real server, to cut or delay the line. */
let network: (send: () => Promise<Response>, method: string) => Promise<Response>
const online = () => void (network = (send) => send())
const offline = () => void (network = () => Promise.reject(new TypeError('Failed to fetch')))

beforeAll(async () => {
  app = await startApp({ hasDatabase: true })
  vi.stubGlobal('WebSocket', WebSocket)
  vi.stubGlobal('location', new URL(app.url))
  vi.stubGlobal('fetch', (input: string, init?: RequestInit) =>
    network(() => realFetch(new URL(input, app.url), init), init?.method ?? 'GET'),
  )
  await realFetch(`${app.url}/auth/v1/health`)
})
beforeEach(online)
afterAll(() => app.close())

async function sync(...tabs: Tab[]) {
  for (const tab of tabs) await tab.syncNow()
}

async function firstDevice() {
  const [tab, email] = [await openTab(), newEmail()]
  await tab.signUp('Sam', email, PASSWORD)
  await sync(tab)
  return { tab, email }
}

async function signIn(email: string, tab?: Tab) {
  tab ??= await openTab()
  await tab.signInWithPassword(email, PASSWORD)
  await sync(tab)
  return tab
}

async function twoDevices() {
  const { tab: laptop, email } = await firstDevice()
  const id = laptop.saveCalibration({ calibration: sampleCalibration(), cameraLabel: 'Webcam', name: 'Desk' })
  await sync(laptop)
  return { laptop, desktop: await signIn(email), id, email }
}

async function otherSession(email: string) {
  const client = await connect(app.url)
  await client.auth.signInWithPassword({ email, password: PASSWORD })
  return client
}

/** Spoils the access token, as a new secret on the server does. */
function spoilToken(tab: Tab, alsoRefreshToken = false) {
  const session = JSON.parse(tab.deviceStorage.read('auth') as string)
  const spoilt = {
    ...session,
    access_token: `${session.access_token.slice(0, -6)}AAAAAA`,
    ...(alsoRefreshToken && { refresh_token: 'spent' }),
  }
  tab.deviceStorage.write('auth', JSON.stringify(spoilt))
}

describe('two devices', () => {
  it('both keep their change when they edit different things', async () => {
    const { laptop, desktop, id } = await twoDevices()
    laptop.updateSettings({ sensitivity: 8 })
    laptop.renameCalibration(id, 'Kitchen')
    laptop.bindGesture('swipeLeft', { type: 'back' })
    desktop.updateSettings({ mirrorAngle: 41.5 })
    desktop.saveCalibration({ id, calibration: sampleCalibration({ errorMm: 0.4 }), cameraLabel: 'Webcam' })
    desktop.addCustomGesture(STROKE)
    await sync(laptop, desktop, laptop)

    for (const tab of [laptop, desktop]) {
      expect(tab.$settings.get()).toMatchObject({ sensitivity: 8, mirrorAngle: 41.5 })
      expect(tab.$calibrations.get()).toMatchObject([{ name: 'Kitchen', calibration: { errorMm: 0.4 } }])
      expect(tab.$gestures.get()).toMatchObject({ bindings: { swipeLeft: { type: 'back' } }, custom: [STROKE] })
      expect(tab.$syncState.get()).toMatchObject({ status: 'synced', waiting: 0 })
    }
    expect(desktop.$calibrations.get()).toEqual(laptop.$calibrations.get())
  })

  it('agree on the later one to sync when they edit the same thing', async () => {
    const { laptop, desktop } = await twoDevices()
    laptop.updateSettings({ smoothing: 1 })
    desktop.updateSettings({ smoothing: 9 })
    await sync(laptop, desktop, laptop)
    expect([laptop, desktop].map((tab) => tab.$settings.get().smoothing)).toEqual([9, 9])
  })

  it('pass on a deletion, and a device that only holds the profile does not bring it back', async () => {
    const { laptop, desktop, id } = await twoDevices()
    desktop.chooseCalibration(id)
    laptop.deleteCalibration(id)
    await sync(laptop, desktop, laptop)
    expect([laptop, desktop].map((tab) => tab.$calibrations.get())).toEqual([[], []])
  })

  it('keep new work on a profile that the other has deleted', async () => {
    const { laptop, desktop, id } = await twoDevices()
    desktop.saveCalibration({ id, calibration: sampleCalibration({ errorMm: 0.4 }), cameraLabel: 'Webcam' })
    laptop.deleteCalibration(id)
    await sync(laptop, desktop, laptop)
    expect(laptop.$calibrations.get()).toMatchObject([{ id, name: 'Desk', calibration: { errorMm: 0.4 } }])
  })

  it("keep their own camera and screen size, and do not overwrite each other's calibration", async () => {
    const { laptop, desktop, id } = await twoDevices()
    laptop.updateSettings({ cameraId: 'abc', screenDiagonalInches: 13.3 })
    await sync(laptop, desktop)
    expect(desktop.$settings.get()).toMatchObject({ cameraId: null, screenDiagonalInches: null })
    expect(desktop.$activeCalibration.get()?.id).toBe(id)
    expect([laptop.idToReplace(), desktop.idToReplace()]).toEqual([id, undefined])
  })

  it('export the same bytes that one of them imported', async () => {
    const { tab, email } = await firstDevice()
    tab.applyImport(await readProfile(sampleBytes(), vi.fn()))
    await sync(tab)
    const [before, other] = [serialiseProfile(tab.currentProfile()), await signIn(email)]
    expect(serialiseProfile(other.currentProfile())).toBe(before)
    expect(JSON.parse(before)).toMatchObject(JSON.parse(sampleBytes().toString()))
  })
})

describe('a bad line', () => {
  it('delivers edits made offline later, also after the page was closed', async () => {
    const { tab, email } = await firstDevice()
    offline()
    tab.updateSettings({ sensitivity: 2 })
    tab.saveCalibration({ calibration: sampleCalibration(), cameraLabel: 'Webcam' })
    await sync(tab)
    expect(tab.$syncState.get()).toMatchObject({ status: 'offline', waiting: 2 })

    const reopened = await openTab(tab.storage)
    await sync(reopened)
    expect([reopened.$syncState.get().status, reopened.$settings.get().sensitivity]).toEqual(['offline', 2])
    online()
    await sync(reopened)
    const other = await signIn(email)
    expect([other.$settings.get().sensitivity, other.$calibrations.get().length]).toEqual([2, 1])
  })

  it('loses and doubles nothing, whichever answer goes missing', async () => {
    const { tab, email } = await firstDevice()
    // A pass with one new row and one edit makes seven requests.
    for (let lost = 1; lost <= 7; lost++) {
      tab.addCustomGesture({ ...STROKE, name: `Stroke ${lost}` })
      tab.updateSettings({ dwellMs: 500 + lost })
      let count = 0
      network = async (send) =>
        ++count === lost ? send().then(() => Promise.reject(new TypeError('Failed to fetch'))) : send()
      await sync(tab)
      expect(tab.$syncState.get().status).toBe('offline')
      expect([tab.$gestures.get().custom.length, tab.$settings.get().dwellMs]).toEqual([lost, 500 + lost])
      await sync(tab)
    }
    const other = await signIn(email)
    expect([other.$gestures.get().custom.length, other.$settings.get().dwellMs]).toEqual([7, 507])
  })

  it('keeps an edit that is made while the one before it is on its way', async () => {
    const { tab, email } = await firstDevice()
    tab.updateSettings({ sensitivity: 2 })
    network = (send, method) => (method === 'PATCH' && tab.updateSettings({ sensitivity: 3 }), send())
    await sync(tab)
    expect([tab.$settings.get().sensitivity, tab.$syncState.get().status]).toEqual([3, 'syncing'])
    await sync(tab)
    expect((await signIn(email)).$settings.get().sensitivity).toBe(3)
  })

  it('keeps a row that the server refuses, syncs the rest, and sends it once there is room', async () => {
    const { tab, email } = await firstDevice()
    const client = await otherSession(email)
    await client
      .from('calibrations')
      .insert(Array(60).fill({ name: 'From a later release', calibration: { camera: {}, screen: {} } }))
      .throwOnError()
    tab.saveCalibration({ calibration: sampleCalibration(), cameraLabel: 'Webcam', name: 'One too many' })
    tab.updateSettings({ smoothing: 0 })
    await sync(tab)
    expect(tab.$syncState.get()).toMatchObject({
      status: 'refused',
      waiting: 1,
      reason: 'An account holds at most 60 calibrations.',
    })
    expect(tab.$calibrations.get()).toMatchObject([{ name: 'One too many' }])
    expect((await client.from('settings').select().single()).data.smoothing).toBe(0)

    await client.from('calibrations').delete().eq('name', 'From a later release')
    await sync(tab)
    expect((await client.from('calibrations').select('name')).data).toEqual([{ name: 'One too many' }])
  })
})

describe('a guest', () => {
  it('brings their changes into the account, and leaves the rest of it as it was', async () => {
    const { laptop, email } = await twoDevices()
    laptop.updateSettings({ smoothing: 9, sensitivity: 2 })
    laptop.bindGesture('swipeUp', { type: 'pause' })
    await sync(laptop)

    const guest = await openTab()
    guest.updateSettings({ sensitivity: 7 })
    guest.bindGesture('swipeUp', { type: 'back' })
    guest.resetBindings()
    const id = guest.saveCalibration({
      calibration: sampleCalibration({ errorMm: 3 }),
      cameraLabel: 'Webcam',
      name: 'Sofa',
    })
    expect(await guest.signInWithPassword(email, PASSWORD)).toBe('/dashboard')
    await sync(guest, laptop)

    expect(laptop.$settings.get()).toMatchObject({ smoothing: 9, sensitivity: 7 })
    expect(laptop.$gestures.get().bindings.swipeUp).toEqual({ type: 'pause' })
    expect(laptop.$calibrations.get().map(({ name }) => name)).toEqual(['Desk', 'Sofa'])
    expect(guest.idToReplace()).toBe(id)
    expect(guest.deviceStorage.keys('data:guest')).toEqual([])
  })

  it('does not add a profile that the account has, and goes on using that one', async () => {
    const { laptop, email, id } = await twoDevices()
    const guest = await openTab()
    guest.saveCalibration({ calibration: sampleCalibration(), cameraLabel: 'Webcam', name: 'Imported' })
    await sync(await signIn(email, guest), laptop)
    for (const tab of [guest, laptop]) expect(tab.$calibrations.get()).toMatchObject([{ id, name: 'Desk' }])
    expect([guest.idToReplace(), guest.$syncState.get().status]).toEqual([id, 'synced'])
  })
})

describe('signing out', () => {
  it('sends the last changes, leaves nothing in the browser, and keeps other devices signed in', async () => {
    const { laptop, desktop } = await twoDevices()
    laptop.updateSettings({ theme: 'dark' })
    const { refresh_token } = JSON.parse(laptop.deviceStorage.read('auth') as string)
    expect(await laptop.signOut()).toBe(true)
    expect([...laptop.storage.items]).toEqual([])
    expect([laptop.$account.get(), laptop.$calibrations.get(), laptop.$settings.get().theme]).toEqual([
      null,
      [],
      'system',
    ])
    expect((await (await connect(app.url)).auth.refreshSession({ refresh_token })).error).not.toBeNull()
    await sync(desktop)
    expect([desktop.$syncState.get().status, desktop.$settings.get().theme]).toEqual(['synced', 'dark'])
  })

  it('will not lose unsynced changes unless told to, and offers them as a download', async () => {
    const { tab } = await firstDevice()
    offline()
    tab.saveCalibration({ calibration: sampleCalibration(), cameraLabel: 'Webcam', name: '../Desk' })
    expect(await tab.signOut()).toBe(false)
    const { zip, lacksServer } = await tab.packAllData()
    expect(lacksServer).toBe(true)
    expect((await readProfile(unzipSync(zip)['profiles/1-screensense-desk.json'], vi.fn())).profile).toEqual(
      tab.currentProfile(),
    )

    expect(await tab.signOut({ discardUnsynced: true })).toBe(true)
    expect([...tab.storage.items]).toEqual([])
  })

  it('is not undone by a sync that another tab has under way', async () => {
    const { laptop } = await twoDevices()
    const secondTab = await openTab(laptop.storage)
    await sync(secondTab)
    let count = 0
    network = async (send) => {
      const [isLast, response] = [++count === 4, await send()]
      if (isLast) await laptop.signOut()
      return response
    }
    await sync(secondTab)
    expect([...laptop.storage.items]).toEqual([])
  })
})

describe('a session', () => {
  it('is renewed without a word when only its token is stale', async () => {
    const { tab } = await firstDevice()
    spoilToken(tab)
    tab.updateSettings({ smoothing: 1 })
    await sync(tab)
    expect(tab.$syncState.get()).toMatchObject({ status: 'synced', waiting: 0 })
  })

  it('that has expired keeps the data in use, hides it from the next user, and syncs it when its owner returns', async () => {
    const { laptop, desktop, email } = await twoDevices()
    spoilToken(laptop, true)
    laptop.updateSettings({ smoothing: 1 })
    await sync(laptop)
    expect(laptop.$syncState.get()).toMatchObject({ status: 'expired', waiting: 1 })
    expect(laptop.$calibrations.get()).toHaveLength(1)

    expect(await laptop.signUp('Next person', newEmail(), PASSWORD)).toBe('/setup')
    expect([laptop.$calibrations.get(), laptop.$settings.get().smoothing]).toEqual([[], 5])
    expect([...laptop.storage.items.values()].join()).not.toContain('Desk')
    await laptop.signOut()
    await signIn(email, laptop)
    await sync(desktop)
    expect(desktop.$settings.get().smoothing).toBe(1)
  })
})

describe('the whole account', () => {
  it('downloads with every row that the server has', async () => {
    const { laptop, email } = await twoDevices()
    const { server } = JSON.parse(strFromU8(unzipSync((await laptop.packAllData()).zip)['account.json']))
    expect(server).toMatchObject({
      users: [{ email }],
      settings: [{ sensitivity: 5 }],
      calibrations: [{ name: 'Desk' }],
      gestures: [],
    })
    expect(server.users[0].created_at).toMatch(/^\d{4}-\d\d-\d\dT[\d:.]+Z$/)
  })

  it('downloads every taught gesture, though a guest has brought in more than one file holds', async () => {
    const { tab, email } = await firstDevice()
    tab.addCustomGesture(STROKE)
    await sync(tab)
    const guest = await openTab()
    for (let count = 0; count < 50; count++) guest.addCustomGesture(STROKE)
    await signIn(email, guest)
    expect(() => serialiseProfile(guest.currentProfile())).toThrow('holds 50 taught gestures, not 51')
    const [, ...files] = Object.values(unzipSync((await guest.packAllData()).zip))
    const readings = await Promise.all(files.map((file) => readProfile(file, vi.fn())))
    expect(readings.flatMap(({ profile }) => profile.gestures.custom)).toEqual(guest.$gestures.get().custom)
  })

  it('is deleted only when the server can be reached, and another device keeps its copy', async () => {
    const { laptop, desktop, email } = await twoDevices()
    offline()
    await expect(laptop.deleteAccount()).rejects.toThrow('cannot be reached')
    expect(laptop.$calibrations.get()).toHaveLength(1)
    online()
    await laptop.deleteAccount()
    expect([...laptop.storage.items]).toEqual([])
    await expect(signIn(email)).rejects.toThrow('The email address or the password is wrong.')
    await sync(desktop)
    expect([desktop.$syncState.get().status, desktop.$calibrations.get().length]).toEqual(['expired', 1])
  })

  it("that the server has lost is not erased unasked, and is rebuilt from the browser's copy at the next sign-up", async () => {
    const { laptop, email } = await twoDevices()
    laptop.updateSettings({ sensitivity: 9 })
    await sync(laptop)
    await (await otherSession(email)).rpc('delete_account').throwOnError()
    await sync(laptop)
    expect(await laptop.signOut()).toBe(false)

    await laptop.signUp('Sam', email, PASSWORD)
    await sync(laptop)
    const other = await signIn(email)
    expect([other.$settings.get().sensitivity, other.$calibrations.get()]).toMatchObject([9, [{ name: 'Desk' }]])
  })
})
