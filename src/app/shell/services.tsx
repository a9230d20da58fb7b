import type { JSX } from 'solid-js'
import { DesktopIndicator } from '../desktop/desktop-indicator'
import { TouchLayer } from '../touch-layer/touch-layer'
import TrackingOverlay from '../tracking/tracking-overlay'
import { ThemeKeeper } from './theme-keeper'

/** What runs on every page. */
export default function Services(): JSX.Element {
  return (
    <>
      <ThemeKeeper />
      <TrackingOverlay />
      <TouchLayer />
      <DesktopIndicator />
    </>
  )
}
