import type { JSX } from 'solid-js'

export function Skeleton(props: { class?: string }): JSX.Element {
  return <div aria-hidden="true" class={`animate-pulse rounded-2xl bg-muted/15 ${props.class ?? ''}`} />
}
