import type { JSX } from 'solid-js'

/** Points left, with the fingertip at the origin. */
export function Hand(): JSX.Element {
  return (
    <g>
      <path
        d="M10-9.5 66-13q20-8 38 0l26 10v44l-22 9q-20 9-42 5a8 8 0 0 1-5-13 8.5 8.5 0 0 1-6-15q-9-8-1-17L10 9.5a9.5 9.5 0 0 1 0-19Z"
        class="fill-[rgb(var(--skin))]"
      />
      <path d="M54 10h20M55 27h19M61 42h15" class="stroke-black/14" stroke-width="1.8" />
      <path d="M106 16 84 18" class="stroke-black/10" stroke-width="16" />
      <path d="M112 14.5 84 16.5" class="stroke-[rgb(var(--skin))]" stroke-width="15" />
      <path d="M8-5.5 17-6" class="stroke-white/55" stroke-width="5" />
      <rect x="124" y="-8" width="24" height="54" rx="6" class="fill-accent" />
    </g>
  )
}

/** Points up, nail toward the viewer, with the fingertip at the origin. */
export function Fingertip(): JSX.Element {
  return (
    <g>
      <path d="M-20 20a20 20 0 0 1 40 0l4 80h-48Z" class="fill-[rgb(var(--skin))]" />
      <path d="M-11 18a11 11 0 0 1 22 0v12q-11 6-22 0Z" class="fill-white/45" />
      <path d="M-9 54q9-3 18 0M-7 60q7-2 14 0" class="fill-none stroke-black/12" stroke-width="1.5" />
    </g>
  )
}
