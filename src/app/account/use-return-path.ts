import { useSearchParams } from '@solidjs/router'
import { rememberReturnPath, safeReturnPath } from '../../account/auth/return-path'

export function signInHref({ pathname, search, hash }: { pathname: string; search: string; hash: string }): string {
  const next = pathname === '/' ? null : safeReturnPath(pathname + search + hash, location.origin)
  return withNext('/login', next)
}

export function withNext(path: string, next: string | null): string {
  return next ? `${path}?next=${encodeURIComponent(next)}` : path
}

/** Takes note of `?next=`. `carry` passes it on to another sign-in page. */
export function useReturnPath(): { next: string | null; carry(path: string): string } {
  const next = safeReturnPath(useSearchParams()[0].next, location.origin)
  rememberReturnPath(next)
  return { next, carry: (path) => withNext(path, next) }
}
