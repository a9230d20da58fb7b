import { useNavigate } from '@solidjs/router'
import { createSignal, onCleanup, Show, type JSX } from 'solid-js'
import { $status } from '../tracking/stores'
import { Button } from '../ui/button'
import { toast } from '../ui/toast'
import { TrackerProgress } from './tracker-progress'

export function TrySimulation(props: { size?: 'md' | 'lg' }): JSX.Element {
  const navigate = useNavigate()
  const [starting, setStarting] = createSignal(false)
  let left = false
  onCleanup(() => (left = true))

  async function start(): Promise<void> {
    setStarting(true)
    try {
      // Loaded only now, to keep the front page light.
      const { startSimulation } = await import('../tracking/control')
      const started = await startSimulation({ calibrated: true })
      const status = $status.get()
      if (started && !left) navigate('/touch')
      else if ('error' in status) toast(`${status.error.title}. ${status.error.remedy}`, 'error')
    } catch (error) {
      toast(`The simulation could not start: ${(error as Error).message}`, 'error')
    } finally {
      setStarting(false)
    }
  }

  return (
    <>
      <Button size={props.size} icon="i-lucide-play" busy={starting()} onClick={() => void start()}>Try it without a mirror</Button>
      <Show when={starting()}>
        <TrackerProgress />
      </Show>
    </>
  )
}
