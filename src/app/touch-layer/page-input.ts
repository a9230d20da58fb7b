import { atom, computed } from 'nanostores'

const $holds = atom(0)

export const $pageTouchHeld = computed($holds, (holds) => holds > 0)

/** Keeps fingers from the page, for whoever makes other use of them, until the returned function is called. */
export function holdPageTouch(): () => void {
  let held = true
  $holds.set($holds.get() + 1)
  return () => {
    if (held) $holds.set($holds.get() - 1)
    held = false
  }
}
