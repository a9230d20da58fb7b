import { createHash } from 'node:crypto'
import { existsSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { deserialize, serialize } from 'node:v8'

/** `npm test` names one folder for all its processes. A runner that is started directly has one for each. */
function folderOfRun() {
  if (!process.env.SCREENSENSE_MADE) {
    const own = (process.env.SCREENSENSE_MADE = mkdtempSync(join(tmpdir(), 'screensense-made-')))
    process.on('exit', () => rmSync(own, { recursive: true, force: true }))
  }
  return process.env.SCREENSENSE_MADE
}

/** A folder that `fill` writes once in a run, for each `recipe`. Nobody may change it afterwards. */
export async function folderMadeOnce(recipe: unknown, fill: (folder: string) => Promise<unknown>) {
  const folder = join(folderOfRun(), createHash('sha256').update(JSON.stringify(recipe)).digest('hex').slice(0, 16))
  if (existsSync(folder)) return folder
  // Another process must never read half of it.
  const draft = mkdtempSync(`${folder}-`)
  await fill(draft)
  try {
    renameSync(draft, folder)
  } catch (error) {
    if (!existsSync(folder)) throw error
  }
  return folder
}

/** A copy of a value that is worked out once in a run, for each `recipe`. */
export async function madeOnce<Value>(recipe: unknown, make: () => Promise<Value>): Promise<Value> {
  const folder = await folderMadeOnce(recipe, async (draft) =>
    writeFileSync(join(draft, 'value'), serialize(await make())),
  )
  return deserialize(readFileSync(join(folder, 'value')))
}
