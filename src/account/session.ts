import * as z from 'zod/mini'
import { isEqualJson } from '../profile/equal-json'
import { fromStorage } from './local/derived'
import { deviceStorage, storageChanged } from './local/device'

const ACCOUNT_KEY = 'account'

const accountSchema = z.object({
  id: z.string(),
  name: z.string(),
  email: z.string(),
  /** Where the sign-in provider keeps the user's picture. */
  imageUrl: z.optional(z.string()),
  /** A copy of that picture as a data URL, so that showing it asks nothing of the provider. */
  avatar: z.nullable(z.string()),
  /** The server no longer takes this session. The data stays in use, and syncs after the next sign-in. */
  expired: z.boolean(),
})

export type Account = z.output<typeof accountSchema>

export function readAccount(): Account | null {
  return z.safeParse(accountSchema, deviceStorage.read(ACCOUNT_KEY)).data ?? null
}

export function writeAccount(account: Account | null): void {
  if (account) deviceStorage.write(ACCOUNT_KEY, account)
  else deviceStorage.remove(ACCOUNT_KEY)
  storageChanged()
}

/** Does nothing if somebody else has signed in meanwhile. */
export function updateAccount(id: string, patch: Partial<Account>): void {
  const account = readAccount()
  if (account?.id === id && !isEqualJson(account, { ...account, ...patch })) writeAccount({ ...account, ...patch })
}

/** Null for a guest. It is kept on the device, so it is known at once, offline, and without supabase-js. */
export const $account = fromStorage(readAccount)
