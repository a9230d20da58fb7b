import { atom, computed } from 'nanostores'
import type { SourceInfo, TrackedFrame, TrackerStatus } from '../../capture/types'
import type { Calibration } from '../../engine/calibration/types'
import type { Health } from '../../engine/types'

export function isUnderWay({ state }: TrackerStatus): boolean {
  return state !== 'stopped' && state !== 'failed'
}

export const $status = atom<TrackerStatus>({ state: 'stopped' })
/** Whether the tracker is running or trying to. */
export const $tracking = computed($status, isUnderWay)
export const $source = atom<SourceInfo | null>(null)
export const $engineHealth = atom<Health>('starting')
/** The calibration that the engine uses now. */
export const $calibration = atom<Calibration | null>(null)
/** Whether calibration dots are on show. */
export const $calibrating = atom(false)
/** Whether the virtual rig stands in for the camera. It stays so while paused. */
export const $simulating = atom(false)

const listeners = new Set<(frame: TrackedFrame) => void>()

/** For whatever acts on touches. A recording's frames never come here, since playing one must not press anything. */
export function onFrame(listener: (frame: TrackedFrame) => void): () => void {
  listeners.add(listener)
  return () => void listeners.delete(listener)
}

export function publishFrame(frame: TrackedFrame): void {
  if ($source.get()?.kind !== 'video') for (const listener of [...listeners]) listener(frame)
  $engineHealth.set(frame.health)
}
