import { ErrorBoundary, Suspense, type JSX, type ParentProps } from 'solid-js'
import { toast } from '../ui/toast'

/** Holds a part of the shell that the page can do without, so that it neither delays the page nor takes it down. */
export function Peripheral(props: ParentProps<{ name: string }>): JSX.Element {
  function report(error: unknown): null {
    console.error(error)
    toast(`${props.name} stopped working. Reload the page to start it again.`, 'error')
    return null
  }

  return (
    <ErrorBoundary fallback={report}>
      <Suspense>{props.children}</Suspense>
    </ErrorBoundary>
  )
}
