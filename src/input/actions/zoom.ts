import { clamp } from '../../engine/geometry'
import { scaleBreakpoints } from './breakpoints'

const LARGEST_ZOOM = 2.5

let zoom = 1
let own: { fontSize: string; fontPx: number } | null = null

export function pageZoom(): number {
  return zoom
}

/** No script can set the browser's zoom. The root font size scales all that is sized in `rem`, and leaves coordinates alone. */
export function setPageZoom(wanted: number): void {
  const root = document.documentElement
  own ??= { fontSize: root.style.fontSize, fontPx: parseFloat(getComputedStyle(root).fontSize) }
  zoom = clamp(wanted, 1, LARGEST_ZOOM)
  root.style.fontSize = zoom === 1 ? own.fontSize : `${own.fontPx * zoom}px`
  scaleBreakpoints(zoom)
  if (zoom === 1) own = null
}
