import type { FitCalibration } from '../profile/plain-settings'
import { MAX_PROFILE_BYTES, type ProfileReading } from '../profile/profile'
import { readProfile } from '../profile/read-profile'
import { naming, readInput } from './files'

/** OpenCV takes a second to load, and only plain settings need it. */
const fit: FitCalibration = async (input) => (await import('../engine/index')).fitCalibration(input)

export async function loadProfileFile(path: string): Promise<ProfileReading> {
  const bytes = await readInput(path, MAX_PROFILE_BYTES / 2 ** 20)
  return naming(path, () => readProfile(bytes, fit))
}
