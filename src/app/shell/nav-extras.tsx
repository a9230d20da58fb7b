import type { JSX } from 'solid-js'
import { AccountMenu } from '../account/account-menu'

/** The right end of the navigation bar. */
export default function NavExtras(): JSX.Element {
  return (
    <>
      <AccountMenu />
    </>
  )
}
