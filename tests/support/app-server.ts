import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { cliPath } from './cli'

interface Options {
  args?: string[]
  env?: NodeJS.ProcessEnv
  /** What Node runs, in place of this checkout's `screensense serve`. */
  script?: string[]
  /** Fills the data folder beforehand. */
  prepare?: (dataDir: string) => Promise<void>
}

/** Runs the built `screensense serve` on a free port with empty data, and resolves once it has printed its address. */
export async function startAppServer({ args = [], env = {}, script = [cliPath, 'serve'], prepare }: Options = {}) {
  const dataDir = mkdtempSync(join(tmpdir(), 'screensense-data-'))
  await prepare?.(dataDir)
  const command = [...script, '--port', '0', '--no-open', '--data-dir', dataDir, ...args]
  const child = spawn(process.execPath, command, { env: { ...process.env, ...env }, stdio: ['ignore', 'pipe', 'pipe'] })
  const exited = once(child, 'exit')
  let output = ''
  const origin = await new Promise<string>((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.setEncoding('utf8').on('data', (chunk) => {
        output += chunk
        const address = /http:\/\/(localhost|127\.0\.0\.1):\d+(?=\D)/.exec(output)
        if (address) resolve(address[0])
      })
    }
    exited.then(() => reject(new Error(`The server stopped before it printed its address: ${output}`)))
  })
  async function stop() {
    child.kill()
    await exited
    rmSync(dataDir, { recursive: true, force: true, maxRetries: 5 })
  }
  return { origin, child, output: () => output, stop }
}
