import { createSignal, onCleanup, type JSX } from 'solid-js'
import { toggleTracking } from '../tracking/control'
import { $status, $tracking } from '../tracking/stores'
import { useStore } from '../use-store'

/** A key that types nothing and that browsers leave alone, so that it works in a text field too. */
export const PAUSE_KEY = 'F8'

export function PauseControl(): JSX.Element {
  const isOn = useStore($tracking)
  const [hasRun, setHasRun] = createSignal(false)
  const label = (): string => (isOn() ? 'Pause touch' : hasRun() ? 'Resume touch' : 'Start touch')

  function onKey(event: KeyboardEvent): void {
    if (event.key !== PAUSE_KEY || event.repeat || event.ctrlKey || event.altKey || event.metaKey || event.shiftKey) return
    event.preventDefault()
    void toggleTracking()
  }

  addEventListener('keydown', onKey)
  onCleanup(() => removeEventListener('keydown', onKey))
  onCleanup($status.subscribe(({ state }) => state === 'running' && setHasRun(true)))

  return (
    <button
      type="button"
      data-real-mouse
      aria-label={label()}
      aria-keyshortcuts={PAUSE_KEY}
      title={`${label()} (${PAUSE_KEY})`}
      onClick={() => void toggleTracking()}
      class="pointer-events-auto fixed bottom-[calc(var(--tab-bar)+1rem)] right-4 z-80 h-13 min-w-13 flex select-none items-center
        justify-center gap-2 border rounded-full bg-surface text-sm text-ink font-semibold shadow-lg transition hover:bg-fill sm:px-4"
    >
      <span class={isOn() ? 'i-lucide-pause text-success-ink' : 'i-lucide-play text-primary-ink'} />
      <span class="hidden sm:inline">{label()}</span>
      <kbd aria-hidden="true" class="kbd hidden 2xl:inline">{PAUSE_KEY}</kbd>
    </button>
  )
}
