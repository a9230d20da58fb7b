import { clamp } from '../../engine/geometry'

let level = 1
let levelBeforeMute = 1

/** From 0 to 1. A page cannot set the system's volume, so this governs its own media, speech and sounds. */
export function pageVolume(): number {
  return level
}

export function setPageVolume(wanted: number): void {
  level = clamp(wanted, 0, 1)
  for (const media of document.querySelectorAll<HTMLMediaElement>('audio, video')) media.volume = level
}

export function toggleMute(): void {
  if (level > 0) levelBeforeMute = level
  setPageVolume(level > 0 ? 0 : levelBeforeMute)
}
