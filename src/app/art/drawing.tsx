import type { JSX, ParentProps } from 'solid-js'
import './art.css'

export function Drawing(props: ParentProps<{ label: string; viewBox?: string; class?: string }>): JSX.Element {
  return (
    <svg
      role="img"
      aria-label={props.label}
      viewBox={props.viewBox ?? '0 0 400 300'}
      class={`w-full select-none ${props.class ?? ''}`}
      font-size="15"
      stroke-linecap="round"
      stroke-linejoin="round"
    >
      {props.children}
    </svg>
  )
}
