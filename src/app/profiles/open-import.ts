import { $rig } from '../../account/calibrations'
import { findTwin, previewImport } from '../../account/import'
import { noteFit, type FitNote, type ImportPlan } from '../../profile/import-plan'
import { checkProfileSize, ProfileError, type ProfileReading } from '../../profile/profile'
import { readProfile } from '../../profile/read-profile'
import { SIMULATION_LABEL } from '../../profile/rig'
import { tracker } from '../tracking/control'

export interface PendingImport {
  reading: ProfileReading
  plan: ImportPlan
  fit: FitNote[]
  /** The same calibration is already saved. */
  isKnown: boolean
}

/** The camera in use, or else every camera whose name the browser will tell without asking the user. */
async function cameraLabels(): Promise<string[]> {
  const { cameraLabel } = $rig.get()
  if (cameraLabel && cameraLabel !== SIMULATION_LABEL) return [cameraLabel]
  const devices = (await navigator.mediaDevices?.enumerateDevices().catch(() => [])) ?? []
  return devices.filter(({ kind, label }) => kind === 'videoinput' && label).map(({ label }) => label)
}

/** Reads and checks a file, and works out what it would change. It changes nothing itself. */
export async function openImport(files: readonly File[]): Promise<PendingImport> {
  if (files.length !== 1) throw new ProfileError('Import one file at a time.')
  const [file] = files
  checkProfileSize(file.size)
  const bytes = await file.arrayBuffer().catch(() => {
    throw new ProfileError(`“${file.name}” cannot be read. Is it a folder?`)
  })
  const reading = await readProfile(new Uint8Array(bytes), (input) => tracker.fitCalibration(input))
  const { calibration, cameraLabel } = reading.profile
  const fit = calibration ? noteFit({ calibration, cameraLabel }, $rig.get().screen, await cameraLabels()) : []
  return { reading, plan: previewImport(reading), fit, isKnown: findTwin(reading) !== undefined }
}
