import type { JSX, ParentProps } from 'solid-js'

/** A whole page that says why there is nothing to show, and where to go. */
export function DeadEnd(props: ParentProps<{ icon: string; title: string; actions: JSX.Element }>): JSX.Element {
  return (
    <div class="mx-auto max-w-lg flex flex-col items-center px-2 py-12 text-center md:py-24">
      <div class="grid size-20 place-items-center rounded-3xl bg-accent/12 text-3xl text-accent-ink">
        <span class={props.icon} />
      </div>
      <h1 class="mt-6 text-3xl font-bold tracking-tight">{props.title}</h1>
      <div class="mt-3 max-w-full text-muted space-y-4">{props.children}</div>
      <div class="mt-8 flex flex-wrap justify-center gap-3">{props.actions}</div>
    </div>
  )
}
