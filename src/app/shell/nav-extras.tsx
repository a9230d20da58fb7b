import type { JSX } from 'solid-js'

/** The right end of the navigation bar. */
export default function NavExtras(): JSX.Element {
  return (
    <>
    </>
  )
}
