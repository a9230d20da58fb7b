import { Show, type JSX, type ParentProps } from 'solid-js'
import { TONES, type Tone } from './tone'

export function Badge(props: ParentProps<{ tone: Tone; icon?: string }>): JSX.Element {
  return (
    <span
      class={`inline-flex items-center gap-1.5 rounded-full px-2.5 py-1 text-xs font-semibold ${TONES[props.tone].tint} ${TONES[props.tone].text}`}
    >
      <Show when={props.icon}>
        <span class={props.icon} />
      </Show>
      {props.children}
    </span>
  )
}
