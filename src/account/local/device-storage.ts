import { atom } from 'nanostores'

/** The number is the version of everything stored under it. */
export const KEY_PREFIX = 'screensense:1:'

/** JSON in `localStorage`. What the browser will not take stays in memory, and is offered again at the next write. */
export class DeviceStorage {
  /** True while something is held only in memory, because storage is full or blocked. */
  readonly $failing = atom(false)
  private readonly unsaved = new Map<string, string>()
  private readonly parsed = new Map<string, { text: string; value: unknown }>()

  constructor(private readonly storage: Storage | null) {}

  keys(prefix: string): string[] {
    const saved = Array.from({ length: this.storage?.length ?? 0 }, (_, index) => this.storage?.key(index) ?? '')
    const own = saved.filter((key) => key.startsWith(KEY_PREFIX)).map((key) => key.slice(KEY_PREFIX.length))
    return [...new Set([...own, ...this.unsaved.keys()])].filter((key) => key.startsWith(prefix)).sort()
  }

  /** Undefined for a key that is absent or damaged. The value is shared, and must not be changed. */
  read(key: string): unknown {
    const text = this.unsaved.get(key) ?? this.storage?.getItem(KEY_PREFIX + key)
    if (text === null || text === undefined) return undefined
    if (this.parsed.get(key)?.text !== text) this.parsed.set(key, { text, value: parseOrUndefined(text) })
    return this.parsed.get(key)?.value
  }

  /** False if the value is held only in memory. */
  write(key: string, value: unknown): boolean {
    this.unsaved.set(key, JSON.stringify(value))
    this.flush()
    return !this.unsaved.has(key)
  }

  remove(key: string): void {
    this.unsaved.delete(key)
    this.parsed.delete(key)
    this.storage?.removeItem(KEY_PREFIX + key)
    this.flush()
  }

  isSaved(key: string): boolean {
    return !this.unsaved.has(key)
  }

  private flush(): void {
    for (const [key, text] of this.unsaved) if (this.trySave(key, text)) this.unsaved.delete(key)
    this.$failing.set(this.unsaved.size > 0)
  }

  private trySave(key: string, text: string): boolean {
    try {
      this.storage?.setItem(KEY_PREFIX + key, text)
      return this.storage !== null
    } catch {
      return false
    }
  }
}

function parseOrUndefined(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    return undefined
  }
}
