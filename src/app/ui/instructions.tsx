import { For, type JSX } from 'solid-js'

export function Instructions(props: { steps: readonly string[] }): JSX.Element {
  return (
    <ol class="space-y-4">
      <For each={props.steps}>
        {(step, index) => (
          <li class="flex gap-3.5 text-[15px]">
            <span class="grid size-6 shrink-0 place-items-center rounded-full bg-primary/10 text-xs text-primary-ink font-semibold">
              {index() + 1}
            </span>
            {step}
          </li>
        )}
      </For>
    </ol>
  )
}
