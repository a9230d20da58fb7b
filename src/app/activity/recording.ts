import { atom } from 'nanostores'
import { messageOf } from '../../capture/errors'
import { LONGEST_RECORDING_MS } from '../../capture/recording/format'
import { playVideo, tracker } from '../tracking/control'
import { saveFile } from '../ui/save-file'
import { toast } from '../ui/toast'
import { datedName } from './export'

/** Null unless recording. It goes on across pages, since a problem may show on any of them. */
export const $recordedSeconds = atom<number | null>(null)

let stopWatching: (() => void)[] = []

export async function saveRecording(): Promise<void> {
  if ($recordedSeconds.get() === null) return
  stopWatching.forEach((stop) => stop())
  $recordedSeconds.set(null)
  try {
    saveFile(datedName('problem', 'webm'), await tracker.finishRecording())
    toast('The recording was saved with its calibration.', 'success')
  } catch (error) {
    toast(`The recording could not be saved. ${messageOf(error)}`, 'error')
  }
}

export function startRecording(): void {
  let firstMs: number | undefined
  $recordedSeconds.set(0)
  stopWatching = [
    tracker.on('source', () => void saveRecording()),
    tracker.on('frame', ({ timeMs }) => {
      const elapsedMs = Math.max(0, timeMs - (firstMs ??= timeMs))
      if (elapsedMs >= LONGEST_RECORDING_MS) void saveRecording()
      else if ($recordedSeconds.get() !== null) $recordedSeconds.set(Math.floor(elapsedMs / 1000))
    }),
  ]
  // Saving says why, if it never began.
  tracker.startRecording().catch(saveRecording)
}

/** Any other video plays too, with the calibration in use. A file that cannot be read throws, and tracking goes on. */
export async function playRecording(file: File): Promise<void> {
  const { readRecording } = await import('../../capture/recording/read')
  await playVideo(file, await readRecording(file))
}
