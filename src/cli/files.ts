import { readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { dirname } from 'node:path'
import { messageOf } from './report'

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'there is no such folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
}

/** Runs a file operation, and says in plain words why it failed. */
export function onFile<T>(verb: 'read' | 'write', path: string, operation: () => T): T {
  try {
    return operation()
  } catch (error) {
    const cause = CAUSES[(error as NodeJS.ErrnoException).code ?? ''] ?? messageOf(error)
    throw new Error(`Cannot ${verb} ${path}: ${cause}.`, { cause: error })
  }
}

/** The size of a file that has something in it. */
export function inputSize(path: string): number {
  const stats = onFile('read', path, () => statSync(path))
  if (!stats.isFile()) throw new Error(`Cannot read ${path}: it is ${stats.isDirectory() ? 'a folder' : 'not an ordinary file'}.`)
  if (stats.size === 0) throw new Error(`${path} is empty.`)
  return stats.size
}

export function readInput(path: string, limitMegabytes: number): Buffer {
  const size = inputSize(path)
  if (size > limitMegabytes * 2 ** 20) throw new Error(`${path} has ${size} bytes; the limit is ${limitMegabytes} MB.`)
  return onFile('read', path, () => readFileSync(path))
}

/** Refuses, before any work is done, an output that has no folder to go in or that would replace an input. */
export function checkOutput(path: string, inputs: readonly (string | undefined)[]): void {
  const identify = (file: string): string | undefined => {
    const stats = statSync(file, { bigint: true, throwIfNoEntry: false })
    return stats && `${stats.dev}:${stats.ino}`
  }
  onFile('write', path, () => {
    statSync(dirname(path))
    const existing = statSync(path, { throwIfNoEntry: false })
    if (!existing) return
    if (!existing.isFile()) throw new Error(existing.isDirectory() ? 'it is a folder' : 'it is not an ordinary file')
    if (inputs.some((input) => input && identify(input) === identify(path))) throw new Error('it is also an input')
  })
}

/** Writes beside the file and renames, so that a failure leaves an earlier file whole. */
export function writeOutput(path: string, data: string | Uint8Array): void {
  const draft = `${path}.${process.pid}.tmp`
  onFile('write', path, () => {
    try {
      writeFileSync(draft, data)
      renameSync(draft, path)
    } finally {
      rmSync(draft, { force: true })
    }
  })
}

/** Names the file in whatever `parse` throws. */
export async function naming<T>(path: string, parse: () => T | Promise<T>): Promise<T> {
  try {
    return await parse()
  } catch (error) {
    throw new Error(`${path}: ${messageOf(error)}`, { cause: error })
  }
}
