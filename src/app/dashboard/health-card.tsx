import { Show, type JSX } from 'solid-js'
import { Finding } from '../controls/finding'
import { TrackerProgress } from '../controls/tracker-progress'
import { toggleTracking } from '../tracking/control'
import { $health } from '../tracking/health'
import { $status } from '../tracking/stores'
import { Button, LinkButton } from '../ui/button'
import { Card } from '../ui/card'
import { useStore } from '../use-store'

const TONE_OF_HEALTH = { good: 'success', idle: 'neutral', warning: 'warning', error: 'error' } as const

export function HealthCard(): JSX.Element {
  const health = useStore($health)
  const status = useStore($status)
  const off = (): boolean => status().state === 'stopped' || status().state === 'failed'
  return (
    <Card
      title="Tracking"
      actions={
        <Button size="sm" icon={off() ? 'i-lucide-power' : 'i-lucide-square'} onClick={toggleTracking}>
          {off() ? 'Turn on' : 'Turn off'}
        </Button>
      }
    >
      <div class="space-y-4">
        <div role="status">
          <Finding tone={TONE_OF_HEALTH[health().tone]} title={health().title}>
            {health().remedy || 'Nothing needs your attention.'}
          </Finding>
        </div>
        <TrackerProgress hideLabel />
        <Show when={health().code === 'mirrorMoved'}>
          <LinkButton href="/calibrate?mode=touch-up&next=/dashboard" variant="primary" icon="i-lucide-crosshair">
            Touch up with three dots
          </LinkButton>
        </Show>
      </div>
    </Card>
  )
}
