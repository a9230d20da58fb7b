import { atom } from 'nanostores'
import type { Problem } from '../../input/desktop/protocol'

export type DesktopState = { state: 'starting' | 'on'; turnOff(): void } | { state: 'off'; problem?: Problem }

/** Never stored: desktop control is off after every load of the page. */
export const $desktop = atom<DesktopState>({ state: 'off' })

export function turnOffDesktop(): void {
  const desktop = $desktop.get()
  if (desktop.state !== 'off') desktop.turnOff()
}
