import { Show, type JSX } from 'solid-js'

export function PageHeading(props: { title: string; description?: string; actions?: JSX.Element }): JSX.Element {
  return (
    <div class="mb-6 flex flex-wrap items-end justify-between gap-4 md:mb-8">
      <div class="min-w-0">
        <h1 class="text-[28px] font-bold leading-tight tracking-tight md:text-[34px]">{props.title}</h1>
        <Show when={props.description}>
          <p class="mt-1.5 max-w-2xl text-muted">{props.description}</p>
        </Show>
      </div>
      <div class="flex flex-wrap items-center gap-2 empty:hidden">{props.actions}</div>
    </div>
  )
}
