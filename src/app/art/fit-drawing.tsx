import type { JSX } from 'solid-js'
import { Drawing } from './drawing'
import { LidTop, Mount } from './lid-top'

export function FitDrawing(): JSX.Element {
  return (
    <Drawing label="The mount slides down over the top of the lid. Beside it, crossed out, a lid closes with the mount still on.">
      <g transform="translate(92 132)">
        <LidTop />
        <g class="art-reach" style={{ '--away': '0 -66px' }}>
          <Mount />
        </g>
      </g>
      <g transform="translate(306 180)">
        <circle r="76" class="fill-error/8" />
        <path d="M-50 30H52" class="stroke-muted/60" stroke-width="9" />
        <g transform="translate(-50 24)">
          <g class="art-rock">
            <g transform="rotate(-24)">
              <path d="M0 0h98" class="stroke-muted" stroke-width="7" />
              <path d="M84-10h24v16L84 26Z" fill="#f0d9b5" stroke="#7d6238" stroke-width="1.5" />
            </g>
          </g>
        </g>
        <g class="fill-none stroke-error" stroke-width="8">
          <circle r="76" />
          <path d="M-53-53 53 53" />
        </g>
      </g>
    </Drawing>
  )
}
