import type { JSX } from 'solid-js'
import { PageHeading } from '../ui/page-heading'
import { CameraCard } from './camera-card'
import { HeatCard } from './heat-card'
import { LogCard } from './log-card'
import { RecordCard } from './record-card'
import { TimingCard } from './timing-card'

export default function ActivityPage(): JSX.Element {
  return (
    <>
      <PageHeading title="Activity" description="What the camera sees, and what the tracker makes of it." />
      <div class="grid items-start gap-5 lg:grid-cols-[2fr_1fr]">
        <div class="grid min-w-0 gap-5">
          <CameraCard />
          <LogCard />
        </div>
        <div class="grid min-w-0 gap-5">
          <TimingCard />
          <RecordCard />
          <HeatCard />
        </div>
      </div>
    </>
  )
}
