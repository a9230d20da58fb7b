import { profileFromCalibration, type Profile } from '../profile/profile'
import { preferencesSchema } from '../profile/settings'
import { validate } from '../profile/validation'
import { $activeCalibration, $calibrations } from './calibrations'
import { $gestures } from './gestures'
import { $settings } from './settings'

/** The calibration with this id, or the one in use, together with the settings and gestures. */
export function currentProfile(id?: string): Profile {
  const saved = id === undefined ? $activeCalibration.get() : $calibrations.get().find((profile) => profile.id === id)
  const profile = profileFromCalibration(saved?.calibration ?? null)
  return {
    ...profile,
    name: saved?.name ?? profile.name,
    cameraLabel: saved?.cameraLabel ?? profile.cameraLabel,
    settings: validate(preferencesSchema, $settings.get()),
    gestures: $gestures.get(),
  }
}
