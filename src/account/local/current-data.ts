import type { ReadableAtom } from 'nanostores'
import { readAccount } from '../session'
import type { Rows, Table } from './changes'
import { fromStorage } from './derived'
import { deviceStorage, storageChanged } from './device'
import { GUEST, Replica } from './replica'

export function replicaOf(owner: string): Replica {
  return new Replica(deviceStorage, owner)
}

/** The data of whoever is signed in, or else the guest's. */
export function currentReplica(): Replica {
  return replicaOf(readAccount()?.id ?? GUEST)
}

export function changeData(change: (replica: Replica) => void): void {
  change(currentReplica())
  storageChanged()
}

export function tableStore(table: Table): ReadableAtom<Rows> {
  return fromStorage(() => currentReplica().rows(table))
}
