import { createUniqueId, For, Show, type JSX } from 'solid-js'
import type { Option } from './select'

interface SegmentedProps<Value extends string> {
  label: string
  value: Value
  options: readonly (Option<Value> & { icon?: string })[]
  onChange: (value: Value) => void
}

export function Segmented<Value extends string>(props: SegmentedProps<Value>): JSX.Element {
  const name = createUniqueId()
  return (
    <fieldset class="min-w-0">
      <legend class="mb-1.5 text-sm font-medium">{props.label}</legend>
      <div class="flex gap-1 rounded-xl bg-muted/13 p-1">
        <For each={props.options}>
          {(option) => (
            <label
              class="relative min-h-9 flex flex-1 items-center justify-center gap-1.5 rounded-lg px-2 text-sm font-medium transition"
              classList={{
                'bg-surface shadow-sm dark:bg-muted/25': option.value === props.value,
                'hover:bg-muted/10': option.value !== props.value,
              }}
            >
              <input
                type="radio"
                name={name}
                checked={option.value === props.value}
                onChange={() => props.onChange(option.value)}
                class="absolute inset-0 size-full cursor-pointer appearance-none rounded-lg"
              />
              <Show when={option.icon}>
                <span class={`${option.icon} pointer-events-none`} />
              </Show>
              {option.label}
            </label>
          )}
        </For>
      </div>
    </fieldset>
  )
}
