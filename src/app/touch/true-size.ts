import { onCleanup } from 'solid-js'
import { pageZoom, setPageZoom } from '../../input/actions/zoom'

/** The tools are sized in millimetres to fit the reach, so a pinch's zoom is set aside while they are on show. */
export function keepTrueSize(): void {
  const zoom = pageZoom()
  const refusePinch = (event: WheelEvent): void => void (event.ctrlKey && !event.isTrusted && event.preventDefault())
  setPageZoom(1)
  addEventListener('wheel', refusePinch, { passive: false })
  onCleanup(() => {
    removeEventListener('wheel', refusePinch)
    setPageZoom(zoom)
  })
}
