import type { JSX } from 'solid-js'

// Both are side views, with the lens at the origin and the glass to the right.

export function LidTop(): JSX.Element {
  return (
    <g>
      <rect x="-20" y="-28" width="20" height="190" rx="5" class="fill-muted/45" />
      <path d="M-1 32v124" class="stroke-primary" stroke-width="3" />
      <circle cx="-3" r="7" class="fill-ink" />
      <circle cx="-2" r="2.8" class="fill-primary" />
    </g>
  )
}

export function Mount(): JSX.Element {
  return (
    <g>
      <path d="M17-60 97 35 30 16H0v-44h-20v76h-32V-60Z" fill="#f0d9b5" stroke="#7d6238" stroke-width="2" />
      <path d="m30-36 57 68" class="stroke-accent" stroke-width="7" />
    </g>
  )
}
