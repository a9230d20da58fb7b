import type { JSX } from 'solid-js'
import { PageHeading } from '../ui/page-heading'

export default function LandingPage(): JSX.Element {
  return <PageHeading title="ScreenSense" description="Turn a laptop into a touchscreen with a small mirror in front of the webcam." />
}
