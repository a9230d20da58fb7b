import { atom, onMount } from 'nanostores'
import type { Sight } from '../../engine/types'
import { tracker } from './control'

/** What the engine sees. The worker sends it only while somebody listens. */
export const $sight = atom<Sight | null>(null)

onMount($sight, () => {
  const stops = [tracker.on('view', ({ sight }) => $sight.set(sight)), tracker.on('source', () => $sight.set(null))]
  return () => {
    stops.forEach((stop) => stop())
    $sight.set(null)
  }
})
