import { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test, vi } from 'vitest'
import { openPostgres } from '../../src/cli/serve/durable-postgres'
import { scratchFiles } from '../support/scratch'

/** What a disk is sure to hold: each file's bytes and each folder's names, as they were when last flushed. */
const disk = vi.hoisted(() => new Map<number, Buffer | { name: string; inode: number }[]>())

vi.mock('../../src/cli/serve/flush', () => ({
  flush(path: string) {
    const stats = statSync(path)
    const list = () => readdirSync(path).map((name) => ({ name, inode: statSync(join(path, name)).ino }))
    disk.set(stats.ino, stats.isDirectory() ? list() : readFileSync(path))
  },
}))

function restore(inode: number, path: string) {
  const flushed = disk.get(inode) ?? Buffer.alloc(0)
  if (!Array.isArray(flushed)) return writeFileSync(path, flushed)
  mkdirSync(path)
  for (const entry of flushed) restore(entry.inode, join(path, entry.name))
}

const file = scratchFiles()
const open = (folder: string) => openPostgres(folder, async ({ driver }) => (await driver.waitReady, driver))

test('every commit is there after a power cut that loses all that was not flushed, and the files are private', async () => {
  mkdirSync(file('before'))
  const before = await open(file('before'))
  await before.exec("create table notes (text text primary key); insert into notes values ('before the checkpoint')")
  await before.exec('checkpoint')
  await before.exec("insert into notes values ('in the log alone')")
  restore(statSync(file('before')).ino, file('after'))
  await before.close()
  if (process.platform !== 'win32') expect(statSync(file('before/database')).mode & 0o077).toBe(0)

  const after = await open(file('after'))
  const { rows } = await after.query('select text from notes order by text')
  expect(rows).toEqual([{ text: 'before the checkpoint' }, { text: 'in the log alone' }])
  await after.close()
})
