import { currentProfile } from '../../account/profiles'
import { messageOf } from '../../capture/errors'
import { profileFileName, serialiseProfile } from '../../profile/write-profile'
import { saveFile } from '../ui/save-file'
import { toast } from '../ui/toast'

/** Saves the profile with this id, or the one in use. */
export function exportProfile(id?: string): void {
  try {
    const profile = currentProfile(id)
    saveFile(profileFileName(profile.name), serialiseProfile(profile), 'application/json')
  } catch (error) {
    toast(`The profile could not be exported. ${messageOf(error)}`, 'error')
  }
}
