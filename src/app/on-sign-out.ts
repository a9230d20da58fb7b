import { $account } from '../account/session'

/** For what only memory holds. The tab that signs out reloads, but the others do not. Returns a function that stops. */
export function onSignOut(forget: () => void): () => void {
  return $account.listen((account, previous) => {
    if (previous && previous.id !== account?.id) forget()
  })
}
