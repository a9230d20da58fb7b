import type { JSX } from 'solid-js'

/** What runs on every page. */
export default function Services(): JSX.Element {
  return (
    <>
    </>
  )
}
