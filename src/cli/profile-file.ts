import { createReadStream } from 'node:fs'
import { stat } from 'node:fs/promises'
import { buffer } from 'node:stream/consumers'
import type { FitCalibration } from '../profile/plain-settings'
import { checkProfileSize, MAX_PROFILE_BYTES, type ProfileReading } from '../profile/profile'
import { readProfile } from '../profile/read-profile'
import { messageOf } from './report'

const FILE_FAULTS: Record<string, string> = {
  ENOENT: 'There is no such file.',
  EISDIR: 'It is a folder, not a file.',
  EACCES: 'This user may not read it.',
}

/** OpenCV takes a second to load, and only plain settings need it. */
const fit: FitCalibration = async (input) => (await import('../engine/index')).fitCalibration(input)

export async function loadProfileFile(path: string): Promise<ProfileReading> {
  try {
    checkProfileSize((await stat(path)).size)
    // A pipe has no size, so reading stops one byte past the limit.
    return await readProfile(await buffer(createReadStream(path, { end: MAX_PROFILE_BYTES })), fit)
  } catch (error) {
    throw new Error(`${path}: ${FILE_FAULTS[(error as NodeJS.ErrnoException).code ?? ''] ?? messageOf(error)}`, { cause: error })
  }
}
