import { Switch as Base } from '@kobalte/core/switch'
import { Show, type JSX } from 'solid-js'

interface SwitchProps {
  label: string
  checked: boolean
  onChange: (checked: boolean) => void
  hint?: string
  disabled?: boolean
}

export function Switch(props: SwitchProps): JSX.Element {
  return (
    <Base
      checked={props.checked}
      onChange={(checked) => props.onChange(checked)}
      disabled={props.disabled}
      class="relative min-h-11 flex items-center justify-between gap-4"
    >
      <div class="min-w-0">
        <Base.Label class="block cursor-pointer text-sm font-medium">{props.label}</Base.Label>
        <Show when={props.hint}>
          <Base.Description class="text-sm text-muted">{props.hint}</Base.Description>
        </Show>
      </div>
      <Base.Input class="peer" />
      <Base.Control
        class="h-7.5 w-12.5 shrink-0 cursor-pointer rounded-full bg-muted/35 p-0.5 outline-2 outline-primary outline-offset-2 transition-colors
          data-[disabled]:cursor-not-allowed data-[checked]:bg-success data-[disabled]:opacity-45 peer-focus-visible:outline"
      >
        <Base.Thumb class="size-6.5 rounded-full bg-white shadow transition-transform data-[checked]:translate-x-5" />
      </Base.Control>
    </Base>
  )
}
