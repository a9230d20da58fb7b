import { randomUUID } from 'node:crypto'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { settingColumn } from '../../src/account/settings'
import { DEFAULT_PREFERENCES, PREFERENCE_NAMES, SETTING_RANGES } from '../../src/profile/settings'
import { startApp, type TestApp } from '../support/server'
import { connect, newEmail, PASSWORD, signUpUser } from '../support/supabase'

let app: TestApp
beforeAll(async () => void (app = await startApp({ hasDatabase: true })))
afterAll(() => app.close())

const CALIBRATION = { name: 'Desk', calibration: { camera: {}, screen: {} } }
const GESTURE = { id: 'swipeLeft', action: { type: 'back' } }

async function userWithRows() {
  const user = await signUpUser(app.url)
  await user.client.from('calibrations').insert(CALIBRATION).throwOnError()
  await user.client.from('gestures').insert(GESTURE).throwOnError()
  return user
}

describe('signing up and in', () => {
  it("makes a user's row, and settings whose defaults are the app's", async () => {
    const { client, id, email } = await signUpUser(app.url, { name: 'Sam', avatar_url: 'https://example.test/sam.png' })
    expect((await client.from('users').select()).data).toMatchObject([
      { id, email, name: 'Sam', image: 'https://example.test/sam.png' },
    ])
    const { user_id, created_at, updated_at, ...settings } = (await client.from('settings').select().single()).data
    expect([user_id, created_at]).toEqual([id, updated_at])
    expect(settings).toEqual(
      Object.fromEntries(PREFERENCE_NAMES.map((name) => [settingColumn(name), DEFAULT_PREFERENCES[name]])),
    )
    expect(settings).toMatchObject({ sensitivity: 5, mirror_angle: 30 })
  })

  it('is not stopped by metadata that does not fit', async () => {
    const { client } = await signUpUser(app.url, { name: 'n'.repeat(500), avatar_url: 'javascript:alert(1)' })
    expect((await client.from('users').select().single()).data).toMatchObject({ name: 'n'.repeat(100), image: null })
  })

  it('refuses a short password, a taken address and a wrong password', async () => {
    const { email } = await signUpUser(app.url)
    const { auth } = await connect(app.url)
    expect((await auth.signUp({ email: newEmail(), password: '1234567' })).error?.code).toBe('weak_password')
    expect((await auth.signUp({ email, password: PASSWORD })).error?.code).toBe('user_already_exists')
    expect((await auth.signInWithPassword({ email, password: 'something else' })).error?.code).toBe(
      'invalid_credentials',
    )
    expect((await auth.signInWithPassword({ email, password: PASSWORD })).data.user?.email).toBe(email)
  })

  it('resets a password with a link that works once, in any browser', async () => {
    const { email } = await signUpUser(app.url)
    await (await connect(app.url)).auth.resetPasswordForEmail(email, { redirectTo: `${app.url}/reset-password` })
    const link = new URL(app.mail.find(({ to }) => to === email)!.link)
    expect(link.origin + link.pathname).toBe(`${app.url}/reset-password`)

    const { auth } = await connect(app.url)
    const proof = { token_hash: link.searchParams.get('token_hash')!, type: 'recovery' } as const
    expect((await auth.verifyOtp(proof)).error).toBeNull()
    expect((await auth.updateUser({ password: 'a new password' })).error).toBeNull()
    expect((await auth.verifyOtp(proof)).error?.code).toBe('otp_expired')
    expect((await auth.signInWithPassword({ email, password: PASSWORD })).error?.code).toBe('invalid_credentials')
    expect((await auth.signInWithPassword({ email, password: 'a new password' })).error).toBeNull()
  })
})

describe.each([
  { table: 'users', key: 'id', row: { name: 'Intruder' }, change: { name: 'Changed' } },
  { table: 'settings', key: 'user_id', row: { sensitivity: 9 }, change: { sensitivity: 1 } },
  { table: 'calibrations', key: 'user_id', row: CALIBRATION, change: { name: 'Changed' } },
  { table: 'gestures', key: 'user_id', row: { ...GESTURE, id: 'tap' }, change: { action: { type: 'pause' } } },
])('row-level security on $table', ({ table, key, row, change }) => {
  it('lets neither a second user nor an anonymous one read or write the rows', async () => {
    const owner = await userWithRows()
    const second = await userWithRows()
    const before = (await owner.client.from(table).select()).data!
    expect(before).toHaveLength(1)

    for (const client of [second.client, await connect(app.url)]) {
      expect((await client.from(table).select().eq(key, owner.id)).data).toEqual([])
      expect((await client.from(table).update(change).eq(key, owner.id).select()).data).toEqual([])
      expect((await client.from(table).delete().eq(key, owner.id).select()).data).toEqual([])
      expect((await client.from(table).insert({ ...row, [key]: owner.id })).error?.code).toBe('42501')
      expect((await client.from(table).upsert({ ...before[0], ...change })).error?.code).toBe('42501')
    }
    // Nor can a row be handed to somebody else.
    expect(
      (
        await second.client
          .from(table)
          .update({ [key]: owner.id })
          .eq(key, second.id)
          .select()
      ).data ?? [],
    ).toEqual([])
    expect((await second.client.from(table).select(key)).data).toEqual([{ [key]: second.id }])
    expect((await owner.client.from(table).select()).data).toEqual(before)
  })

  it('gives nothing to a request with no key', async () => {
    expect((await fetch(`${app.url}/rest/v1/${table}`)).status).toBe(401)
  })
})

describe('constraints', () => {
  it("hold each setting to the app's own range", async () => {
    const { client, id } = await signUpUser(app.url)
    for (const [name, { min, max }] of Object.entries(SETTING_RANGES).filter(([name]) => name in DEFAULT_PREFERENCES)) {
      const accepted = []
      for (const value of [min - 1, min, max, max + 1]) {
        accepted.push(
          !(
            await client
              .from('settings')
              .update({ [settingColumn(name)]: value })
              .eq('user_id', id)
          ).error,
        )
      }
      expect(accepted, name).toEqual([false, true, true, false])
    }
  })

  it.each([
    ['calibrations', { ...CALIBRATION, name: '' }, 'calibrations_name_check'],
    ['calibrations', { ...CALIBRATION, calibration: { camera: {} } }, 'calibrations_camera_and_screen'],
    [
      'calibrations',
      { ...CALIBRATION, calibration: { camera: {}, screen: {}, picture: 'x'.repeat(400_000) } },
      'calibrations_size',
    ],
    ['gestures', { ...GESTURE, action: {} }, 'gestures_action_check'],
    ['gestures', { ...GESTURE, name: 'Circle' }, 'gestures_taught_have_both'],
    ['gestures', { ...GESTURE, name: 'Circle', templates: [['x'.repeat(100_000)]] }, 'gestures_templates_check'],
  ])('refuse a bad row in %s (%#)', async (table, row, constraint) => {
    const { client } = await signUpUser(app.url)
    expect((await client.from(table).insert(row)).error?.message).toContain(constraint)
  })

  it('limit the number of rows, but still let a full table be edited', async () => {
    const { client } = await signUpUser(app.url)
    const rows = Array.from({ length: 60 }, () => ({ ...CALIBRATION, id: randomUUID() }))
    await client.from('calibrations').insert(rows).throwOnError()
    expect((await client.from('calibrations').insert(CALIBRATION)).error?.message).toContain('at most 60 calibrations')
    expect(
      (await client.from('calibrations').upsert({ ...rows[0], name: 'Edited' }, { onConflict: 'user_id,id' })).error,
    ).toBeNull()
  })

  it('keep timestamps, and the row in users, out of the hands of their owner', async () => {
    const { client, id, email } = await userWithRows()
    const before = (await client.from('gestures').select().single()).data
    const after = (
      await client
        .from('gestures')
        .update({ created_at: '2000-01-01', updated_at: '2000-01-01' })
        .eq('id', GESTURE.id)
        .select()
        .single()
    ).data
    expect(after.created_at).toBe(before.created_at)
    expect(after.updated_at > before.updated_at).toBe(true)
    await client.from('users').update({ email: 'other@example.test' }).eq('id', id)
    expect((await client.from('users').select().single()).data.email).toBe(email)
  })
})

describe('deleting an account', () => {
  it("removes all of that user's rows and nobody else's", async () => {
    const [leaver, stayer] = [await userWithRows(), await userWithRows()]
    expect((await (await connect(app.url)).rpc('delete_account')).error?.message).toContain('Sign in')
    await leaver.client.rpc('delete_account').throwOnError()

    // The token is still valid, so it would see any row that was left.
    for (const table of ['users', 'settings', 'calibrations', 'gestures']) {
      expect((await leaver.client.from(table).select()).data).toEqual([])
      expect((await stayer.client.from(table).select()).data).toHaveLength(1)
    }
    expect((await leaver.client.auth.signInWithPassword({ email: leaver.email, password: PASSWORD })).error?.code).toBe(
      'invalid_credentials',
    )
  })
})
