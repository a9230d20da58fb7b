import type { Calibration } from '../../engine/calibration/types'
import type { Tuning } from '../../engine/types'

/** A recording is a WebM video whose comment tag is JSON: these two fields, and then the notes. */
export const RECORDING_HEADER = { format: 'screensense-recording', version: 1 } as const

/** The clip is held in memory until it is saved. */
export const LONGEST_RECORDING_MS = 60_000

export interface RecordingNotes {
  calibration: Calibration | null
  tuning: Tuning
}
