import { Show, type JSX, type ParentProps } from 'solid-js'

export function Stats(props: ParentProps): JSX.Element {
  return <dl class="flex flex-wrap gap-3">{props.children}</dl>
}

export function Stat(props: { label: string; value: string | number; unit?: string }): JSX.Element {
  return (
    <div class="flex-[1_1_7rem] rounded-xl bg-fill px-4 py-3">
      <dt class="text-[13px] text-muted">{props.label}</dt>
      <dd class="text-2xl font-semibold tracking-tight tabular-nums">
        {props.value}
        <Show when={props.unit}>
          <span class="text-sm text-muted font-medium tracking-normal"> {props.unit}</span>
        </Show>
      </dd>
    </div>
  )
}
