import { createSignal } from 'solid-js'

/** A new release that is downloaded, and waits so as not to reload the page in mid-touch. */
const [waitingRelease, setWaitingRelease] = createSignal<ServiceWorker | null>(null)
export { waitingRelease }

export async function keepForOfflineUse(): Promise<void> {
  // Browsers offer no service worker on an insecure origin.
  if (!import.meta.env.PROD || !('serviceWorker' in navigator)) return
  const registration = await navigator.serviceWorker.register('/sw.js')
  const check = (): void => void setWaitingRelease(registration.active && registration.waiting)
  const watch = (): void => registration.installing?.addEventListener('statechange', check)
  registration.addEventListener('updatefound', watch)
  watch()
  check()
}

export function switchToRelease(release: ServiceWorker): void {
  navigator.serviceWorker.addEventListener('controllerchange', () => location.reload(), { once: true })
  release.postMessage({ type: 'SKIP_WAITING' })
}
