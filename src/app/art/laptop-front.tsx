import type { JSX, ParentProps } from 'solid-js'

/** Children are drawn on the display, which is 288 by 180. */
export function LaptopFront(props: ParentProps): JSX.Element {
  return (
    <g>
      <rect x="46" y="40" width="308" height="208" rx="12" fill="#1c1c1e" class="stroke-muted/50" stroke-width="2" />
      <path d="M18 248h364q0 14-20 14H38q-20 0-20-14Z" class="fill-muted/45" />
      <g transform="translate(56 56)">
        <rect width="288" height="180" rx="3" fill="#2a2a30" />
        {props.children}
      </g>
      <path d="M180 30h40l3 26h-46Z" fill="#f0d9b5" stroke="#7d6238" stroke-width="1.5" />
    </g>
  )
}
