import type { JSX } from 'solid-js'
import TrackingOverlay from '../tracking/tracking-overlay'

/** What runs on every page. */
export default function Services(): JSX.Element {
  return (
    <>
      <TrackingOverlay />
    </>
  )
}
