import { onCleanup } from 'solid-js'
import { $settings } from '../../account/settings'
import { applyTheme } from '../ui/theme'

export function ThemeKeeper(): null {
  onCleanup($settings.subscribe(({ theme }) => applyTheme(theme)))
  return null
}
