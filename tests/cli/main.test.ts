import { expect, test } from 'vitest'
import { version } from '../../package.json'
import { runCli } from '../support/cli'

test('--version prints the version alone', async () => {
  expect(await runCli(['--version'])).toEqual({ stdout: `${version}\n`, stderr: '', status: 0 })
})

test('an unknown option gets one line and a failure', async () => {
  const { stderr, status } = await runCli(['--verison'])
  expect(stderr).toMatch(/^screensense: unknown option '--verison'.*\n$/)
  expect(status).toBe(1)
})
