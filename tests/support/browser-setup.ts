import { execFileSync } from 'node:child_process'
import { startAppServer } from './app-server'
import { copyEmptyDatabase } from './made-database'
import { projectRoot } from './needs'

/** Serves the production build to every browser test. `SCREENSENSE_URL` names a server to use instead. */
export default async function serveProductionBuild() {
  if (process.env.SCREENSENSE_URL) return
  execFileSync(process.execPath, ['.tools/build.mjs', 'cli', 'app'], { cwd: projectRoot, stdio: 'inherit' })
  const server = await startAppServer({ prepare: copyEmptyDatabase })
  process.env.SCREENSENSE_URL = server.origin
  return server.stop
}
