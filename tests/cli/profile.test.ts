import { mkdtempSync, rmSync, truncateSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, expect, it } from 'vitest'
import { runCli } from '../support/cli'
import { PLAIN_SETTINGS, SAMPLE_PROFILE_PATH, sampleFile, toBytes } from '../support/sample-profile'

const folder = mkdtempSync(join(tmpdir(), 'screensense-profile-'))
afterAll(() => rmSync(folder, { recursive: true }))

function save(name: string, content: Uint8Array | string) {
  writeFileSync(join(folder, name), content)
  return join(folder, name)
}

const reverseKeys = (_: string, value: unknown) => (value?.constructor === Object ? Object.fromEntries(Object.entries(value).reverse()) : value)

it('prints what is in a profile, the same for the same content', async () => {
  const result = await runCli(['profile', SAMPLE_PROFILE_PATH])
  expect(result).toMatchObject({ status: 0, stderr: '' })
  for (const line of ['Profile "Café table", format version 1', '  Mirror angle: 32.5°', '  Swipe left: Press ALT+LEFT_ARROW', '  "Tick": Speak "Yes, please"']) {
    expect(result.stdout.split('\n')).toContain(line)
  }
  const resaved = Buffer.from(`\uFEFF${JSON.stringify(sampleFile(), reverseKeys, '\t').replaceAll('\n', '\r\n')}`, 'utf16le')
  expect(await runCli(['profile', save('another name.txt', resaved)])).toEqual(result)
})

it('fits plain settings afresh, and says so', async () => {
  const { stdout, status } = await runCli(['profile', save('plain.json', toBytes(PLAIN_SETTINGS))])
  expect(status).toBe(0)
  expect(stdout).toMatch(/^Plain settings\n[^]*Sensitivity: 8\n[^]*Note: The calibration was fitted afresh/)
})

it('gives one line and a failing status for a file that it cannot use', async () => {
  const huge = save('huge.json', '')
  truncateSync(huge, 50_000_000)
  const cases = [[huge, 'this has 50000000 bytes'], [save('cut.json', '{"format":'), 'cut short'], [folder, 'a folder'], [join(folder, 'gone'), 'no such file']]
  for (const [path, cause] of cases) {
    expect(await runCli(['profile', path])).toEqual({ status: 1, stdout: '', stderr: expect.stringMatching(new RegExp(`^screensense: .*${cause}.*\n$`)) })
  }
})
