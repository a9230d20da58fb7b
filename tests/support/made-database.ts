import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { PUBLISHABLE_KEY } from '../../src/cli/serve/database-messages'
import { startServer } from '../../src/cli/serve/server'
import { folderMadeOnce } from './made-once'

/** Puts an empty database in a data folder. Making one takes three times as long as opening one. */
export async function copyEmptyDatabase(dataDir: string) {
  const made = await folderMadeOnce('database', async (folder) => {
    const server = await startServer({ port: 0, dataDir: folder, env: {}, onMail: () => {} })
    const { status } = await fetch(`${server.url}/auth/v1/health`, { headers: { apikey: PUBLISHABLE_KEY } })
    await server.close()
    if (status !== 200) throw new Error(`The database could not be made: the server answered ${status}.`)
  })
  cpSync(join(made, 'database'), join(dataDir, 'database'), { recursive: true })
}
