import { vi } from 'vitest'

/** Web Storage in memory, with a quota. */
export class MemoryStorage {
  items = new Map<string, string>()
  quota = Infinity

  constructor(entries: Record<string, string> = {}) {
    this.items = new Map(Object.entries(entries))
  }

  get length() {
    return this.items.size
  }

  get used() {
    return [...this.items].reduce((sum, [key, value]) => sum + key.length + value.length, 0)
  }

  key(index: number) {
    return [...this.items.keys()][index] ?? null
  }

  getItem(key: string) {
    return this.items.get(key) ?? null
  }

  setItem(key: string, value: string) {
    const growth = value.length - (this.items.get(key)?.length ?? -key.length)
    if (growth > 0 && this.used + growth > this.quota) throw new DOMException('Storage is full.', 'QuotaExceededError')
    this.items.set(key, value)
  }

  removeItem(key: string) {
    this.items.delete(key)
  }
}

export type Tab = Awaited<ReturnType<typeof openTab>>

/** A fresh copy of src/account, as a page load makes one. Tabs that share a storage are one device. */
export async function openTab(storage = new MemoryStorage()) {
  vi.resetModules()
  vi.stubGlobal('localStorage', storage)
  vi.stubGlobal('screen', { width: 1440, height: 900 })
  return {
    storage,
    ...(await import('../../src/account/local/device')),
    ...(await import('../../src/account/session')),
    ...(await import('../../src/account/settings')),
    ...(await import('../../src/account/gestures')),
    ...(await import('../../src/account/calibrations')),
    ...(await import('../../src/account/profiles')),
    ...(await import('../../src/account/import')),
    ...(await import('../../src/account/download')),
    ...(await import('../../src/account/sync-state')),
    ...(await import('../../src/account/sync/sync-now')),
    ...(await import('../../src/account/auth/sign-in')),
    ...(await import('../../src/account/auth/sign-out')),
  }
}
