import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'

/** A file of this package, wherever it is installed. Both src/cli and dist/cli lie two folders below its root. */
export function packagePath(...parts: string[]): string {
  return join(dirname(fileURLToPath(import.meta.url)), '..', '..', ...parts)
}
