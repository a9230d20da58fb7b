import { onCleanup } from 'solid-js'
import { $syncState } from '../../account/sync-state'
import { startSync } from '../../account/sync/auto-sync'
import { toast } from '../ui/toast'
import { watchForStalePolicy } from './stale-policy'
import { syncWords } from './sync-words'

/** Keeps the account in sync, and speaks up when that needs the user. */
export function SyncService(): null {
  let lastTitle = ''
  const stopWatching = $syncState.subscribe((state) => {
    const { title, detail, tone } = syncWords(state)
    if (title !== lastTitle && (tone === 'error' || state.status === 'expired')) toast(`${title}. ${detail}`, tone)
    lastTitle = title
  })

  function warnOfLoss(event: BeforeUnloadEvent): void {
    const { storageFailing, waiting } = $syncState.get()
    if (storageFailing && waiting > 0) event.preventDefault()
  }
  addEventListener('beforeunload', warnOfLoss)

  onCleanup(startSync())
  onCleanup(watchForStalePolicy())
  onCleanup(stopWatching)
  onCleanup(() => removeEventListener('beforeunload', warnOfLoss))
  return null
}
