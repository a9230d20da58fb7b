// For conveniences only: a browser may refuse storage, and the page must then work without them.

export function readLocal(key: string): string | null {
  try {
    return localStorage.getItem(key)
  } catch {
    return null
  }
}

export function writeLocal(key: string, value: string): void {
  try {
    localStorage.setItem(key, value)
  } catch (error) {
    console.warn(`The browser refused to store ${key}.`, error)
  }
}
