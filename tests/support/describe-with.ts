import { describe } from 'vitest'
import { missing } from './needs'

/** `describe`, skipped with the reason in its name when a need is missing. */
export function describeWith(needs: string[], name: string, body: () => void) {
  const reason = missing(...needs)
  if (reason) describe.skip(`${name} (${reason})`, body)
  else describe(name, body)
}
