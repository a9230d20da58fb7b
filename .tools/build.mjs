// node .tools/build.mjs [PART…]
import { ensureBuilt } from './parts.mjs'
import { say } from './project.mjs'

try {
  await ensureBuilt(process.argv.slice(2))
} catch (error) {
  say(error.message)
  process.exitCode = 1
}
