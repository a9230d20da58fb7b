import { atom, computed } from 'nanostores'
import { currentReplica } from './local/current-data'
import { fromStorage } from './local/derived'
import { deviceStorage } from './local/device'
import { $account } from './session'

/** How this tab's last attempt to sync ended. */
export type SyncOutcome = { status: 'syncing' | 'synced' | 'offline' } | { status: 'refused'; reason: string }

export interface SyncState {
  status: SyncOutcome['status'] | 'guest' | 'expired'
  /** Rows changed on this device that the server does not have yet. */
  waiting: number
  /** Why the server refused one of them. */
  reason?: string
  /** The browser's storage is full or blocked, so what is not synced lasts only as long as this tab. */
  storageFailing: boolean
}

export const $syncOutcome = atom<SyncOutcome>({ status: 'syncing' })

const $waiting = fromStorage(() => currentReplica().pending().length)

export const $syncState = computed(
  [$account, $syncOutcome, $waiting, deviceStorage.$failing],
  (account, outcome, waiting, storageFailing): SyncState => {
    if (!account) return { status: 'guest', waiting, storageFailing }
    if (account.expired) return { status: 'expired', waiting, storageFailing }
    if (outcome.status === 'synced' && waiting > 0) return { status: 'syncing', waiting, storageFailing }
    return { ...outcome, waiting, storageFailing }
  },
)
