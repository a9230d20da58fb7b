import { deviceStorage } from '../local/device'

/** Under the session's prefix, so that signing out erases it too. */
const RETURN_KEY = 'auth-return-path'

export function isSignInPage(path: string): boolean {
  return /^\/(login|signup|reset-password|auth|rest)(\/|$)/i.test(path)
}

/** The path of a page of this app, or null for anything that leads elsewhere or back into signing in. */
export function safeReturnPath(wanted: unknown, origin: string): string | null {
  if (typeof wanted !== 'string' || !wanted.startsWith('/') || !URL.canParse(wanted, origin)) return null
  const url = new URL(wanted, origin)
  // A path that starts with two slashes is itself an address on another host.
  if (url.origin !== origin || url.pathname.startsWith('//') || isSignInPage(url.pathname)) return null
  return url.pathname + url.search + url.hash
}

/** It is kept on the device, since the way back may lead through a provider's site or a mail opened in another tab. */
export function rememberReturnPath(wanted: unknown): void {
  const path = safeReturnPath(wanted, location.origin)
  if (path) deviceStorage.write(RETURN_KEY, path)
  else deviceStorage.remove(RETURN_KEY)
}

export function peekReturnPath(): string | null {
  return safeReturnPath(deviceStorage.read(RETURN_KEY), location.origin)
}
