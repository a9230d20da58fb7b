import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll } from 'vitest'

/** Names files in a folder that is removed after this test file, and writes one when given its content. */
export function scratchFiles() {
  let folder: string | undefined
  afterAll(() => folder && rmSync(folder, { recursive: true, force: true }))
  return (name: string, content?: string | Uint8Array) => {
    folder ??= mkdtempSync(join(tmpdir(), 'screensense-test-'))
    if (content !== undefined) writeFileSync(join(folder, name), content)
    return join(folder, name)
  }
}
