import { readLocal, writeLocal } from '../ui/local-value'

const KEY = 'screensense.visited.v1'

/** Whether this browser has been past the front page. */
export function hasVisited(): boolean {
  return readLocal(KEY) !== null
}

export function rememberVisit(): void {
  writeLocal(KEY, 'true')
}
