import * as z from 'zod/mini'
import {
  DEFAULT_PREFERENCES,
  DEFAULT_SETTINGS,
  deviceSettingsSchema,
  PREFERENCE_NAMES,
  preferencesSchema,
  type Settings,
} from '../profile/settings'
import { validate } from '../profile/validation'
import { SETTINGS_ID } from './local/changes'
import { changeData, currentReplica } from './local/current-data'
import { fromStorage } from './local/derived'
import { deviceStorage } from './local/device'
import { GUEST } from './local/replica'

const SCHEMAS = { ...preferencesSchema.shape, ...deviceSettingsSchema.shape }
const NAMES = Object.keys(SCHEMAS) as (keyof Settings)[]

function isPreference(name: string): boolean {
  return (PREFERENCE_NAMES as string[]).includes(name)
}

export function settingColumn(name: string): string {
  return name.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`)
}

function readSettings(): Settings {
  const row = currentReplica().rows('settings')[SETTINGS_ID] ?? {}
  const entries = NAMES.map((name) => {
    const stored = isPreference(name) ? row[settingColumn(name)] : deviceStorage.read(`device:${name}`)
    return [name, z.safeParse(SCHEMAS[name], stored).data ?? DEFAULT_SETTINGS[name]]
  })
  return Object.fromEntries(entries) as Settings
}

export const $settings = fromStorage(readSettings)

/** Throws, and changes nothing, if any value is out of range. */
export function updateSettings(patch: Partial<Settings>): void {
  const current = readSettings()
  const changed = NAMES.filter((name) => patch[name] !== undefined && patch[name] !== current[name])
  changed.forEach((name) => validate(SCHEMAS[name], patch[name], name))
  changeData((replica) => {
    for (const name of changed) {
      if (isPreference(name)) replica.edit('settings', SETTINGS_ID, { [settingColumn(name)]: patch[name] })
      else deviceStorage.write(`device:${name}`, patch[name])
    }
  })
}

/** The camera and the screen's size are facts about this computer, and stay. */
export function resetSettings(): void {
  // A guest who resets has chosen nothing, and so must bring nothing into an account.
  if (currentReplica().owner === GUEST) changeData((replica) => replica.remove('settings', SETTINGS_ID))
  else updateSettings(DEFAULT_PREFERENCES)
}
