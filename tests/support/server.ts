import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { Mail } from '../../src/cli/serve/database-messages'
import { startServer, type ServerOptions } from '../../src/cli/serve/server'
import { copyEmptyDatabase } from './made-database'
import { startOAuthProvider } from './oauth-provider'

interface Options extends Partial<ServerOptions> {
  oauth?: boolean
  /** The data folder has an empty database already, which saves the time to make one. */
  hasDatabase?: boolean
}

export type TestApp = Awaited<ReturnType<typeof startApp>>

/**
 * The real server in this process, on a free port with empty data. Its database starts at the first request that needs
 * it.
 */
export async function startApp({ oauth = false, hasDatabase = false, env, ...options }: Options = {}) {
  const dataDir = mkdtempSync(join(tmpdir(), 'screensense-data-'))
  if (hasDatabase) await copyEmptyDatabase(dataDir)
  const provider = oauth ? await startOAuthProvider() : undefined
  const mail: Mail[] = []
  const server = await startServer({
    port: 0,
    dataDir,
    env: { ...provider?.env, ...env },
    onMail: (sent) => mail.push(sent),
    ...options,
  })
  async function close() {
    provider?.close()
    await server.close()
    rmSync(dataDir, { recursive: true, force: true, maxRetries: 5 })
  }
  return { url: server.url, dataDir, mail, provider, close }
}
