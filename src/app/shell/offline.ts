import { createSignal } from 'solid-js'

/** A new release that is downloaded, and waits so as not to reload the page in mid-touch. */
const [waitingRelease, setWaitingRelease] = createSignal<ServiceWorker | null>(null)
export { waitingRelease }

export async function keepForOfflineUse(): Promise<void> {
  // Browsers offer no service worker on an insecure origin.
  if (!import.meta.env.PROD || !('serviceWorker' in navigator)) return
  const registration = await navigator.serviceWorker.register('/sw.js')
  // The offer outlasts the wait: when another tab takes the release, this one still runs the old.
  const check = (): void => void setWaitingRelease((known) => (registration.active && registration.waiting) ?? known)
  const watch = (): void => registration.installing?.addEventListener('statechange', check)
  registration.addEventListener('updatefound', watch)
  watch()
  check()
}

export function switchToRelease(release: ServiceWorker): void {
  if (release.state !== 'installed') return location.reload()
  navigator.serviceWorker.addEventListener('controllerchange', () => location.reload(), { once: true })
  release.postMessage({ type: 'SKIP_WAITING' })
}
