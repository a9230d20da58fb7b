import type { JSX } from 'solid-js'
import { Skeleton } from '../ui/skeleton'

export function PageSkeleton(): JSX.Element {
  return (
    <div role="status" aria-label="Loading the page" class="grid gap-5 md:grid-cols-2">
      <Skeleton class="mb-4 h-10 w-56 md:col-span-2" />
      <Skeleton class="h-64" />
      <Skeleton class="h-64" />
    </div>
  )
}
