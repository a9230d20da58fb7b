import { closeSync, fsyncSync, openSync, statSync } from 'node:fs'

/** Returns once a file's content, or a folder's list of names, is on the disk itself. */
export function flush(path: string): void {
  const isFolder = statSync(path).isDirectory()
  // Windows flushes only what is open for writing, which a folder cannot be.
  if (isFolder && process.platform === 'win32') return
  const descriptor = openSync(path, isFolder ? 'r' : 'r+')
  try {
    fsyncSync(descriptor)
  } catch (error) {
    // Some file systems have no way to flush a folder.
    if (!isFolder || (error as NodeJS.ErrnoException).code !== 'EINVAL') throw error
  } finally {
    closeSync(descriptor)
  }
}
