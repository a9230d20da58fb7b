import { Tabs as Base } from '@kobalte/core/tabs'
import { For, Show, type JSX } from 'solid-js'

interface TabsProps<Value extends string> {
  label: string
  tabs: readonly { value: Value; label: string; icon?: string; content: () => JSX.Element }[]
  value?: Value
  onChange?: (value: Value) => void
}

export function Tabs<Value extends string>(props: TabsProps<Value>): JSX.Element {
  return (
    <Base value={props.value} onChange={(value) => props.onChange?.(value as Value)}>
      <Base.List aria-label={props.label} class="mb-5 flex gap-1 border-b">
        <For each={props.tabs}>
          {(tab) => (
            <Base.Trigger
              value={tab.value}
              class="min-h-11 flex items-center gap-2 border-b-2 border-transparent px-3 text-sm text-muted font-medium transition-colors -mb-px
                data-[selected]:border-primary data-[selected]:text-primary-ink hover:text-ink"
            >
              <Show when={tab.icon}>
                <span class={tab.icon} />
              </Show>
              {tab.label}
            </Base.Trigger>
          )}
        </For>
      </Base.List>
      <For each={props.tabs}>{(tab) => <Base.Content value={tab.value} class="appear rounded-lg">{tab.content()}</Base.Content>}</For>
    </Base>
  )
}
