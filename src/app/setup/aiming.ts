import type { Pair, Sight } from '../../engine/types'
import { WEBCAM } from './mount/optics'

/** Where a touch low on the screen should fall, from the glass side of the picture (0) to the far side (1). */
const PLACE = { least: 0.42, ideal: 0.6, most: 0.8 }
const LUMA = { least: 40, most: 220 }
const CLEAR_REFLECTION = 0.45
const SMOOTHING_SIGHTS = 8
/** Fewer sightings than this could be a hand passing by. */
const FEWEST_SIGHTS = 4

export type Tilt = { kind: 'noFinger' | 'noPair' | 'good' } | { kind: 'towardScreen' | 'awayFromScreen'; degrees: number }

export interface Aim {
  tilt: Tilt
  light: 'dark' | 'good' | 'bright'
  reflection: 'unknown' | 'none' | 'faint' | 'good'
}

function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1]
}

/** How far across the picture the pair is from the glass side, and the angle of view in that direction. */
function placeOf(pair: Pair, { camera, glass }: Sight): { place: number; viewDegrees: number } {
  const sideways = glass === 'left' || glass === 'right'
  const share = sideways ? pair.x / camera.width : pair.y / camera.height
  const halfView = ((sideways ? camera.width : camera.height) / Math.max(camera.width, camera.height)) * (WEBCAM.width / 2 / WEBCAM.focalPx)
  return { place: glass === 'bottom' || glass === 'right' ? 1 - share : share, viewDegrees: (2 * Math.atan(halfView) * 180) / Math.PI }
}

function tiltFor(places: readonly { place: number; viewDegrees: number }[]): Tilt {
  const place = median(places.map((seen) => seen.place))
  if (place >= PLACE.least && place <= PLACE.most) return { kind: 'good' }
  // A mirror turns the view by twice its own turn.
  const degrees = Math.round((Math.abs(place - PLACE.ideal) * places[0].viewDegrees) / 2)
  return { kind: place < PLACE.least ? 'towardScreen' : 'awayFromScreen', degrees }
}

/** Judges the mirror from a finger resting low in the middle of the screen. A verdict outlasts the finger, which must leave to move the mirror. */
export class AimJudge {
  private recent: Sight[] = []
  private verdict: Omit<Aim, 'light'> = { tilt: { kind: 'noFinger' }, reflection: 'unknown' }

  update(sight: Sight): Aim {
    this.recent = [...this.recent, sight].slice(-SMOOTHING_SIGHTS)
    const paired = this.recent.flatMap((seen) => {
      const [pair] = seen.pairs.toSorted((a, b) => a.gapPx - b.gapPx)
      return pair ? [{ ...placeOf(pair, seen), confidence: pair.confidence, touching: pair.touching }] : []
    })
    const touching = paired.filter((seen) => seen.touching)

    if (touching.length >= FEWEST_SIGHTS) {
      const clear = median(touching.map((seen) => seen.confidence)) >= CLEAR_REFLECTION
      this.verdict = { tilt: tiltFor(touching), reflection: clear ? 'good' : 'faint' }
    } else if (paired.length === 0 && this.recent.filter((seen) => seen.contours.length > 0).length === SMOOTHING_SIGHTS) {
      this.verdict = { tilt: { kind: 'noPair' }, reflection: 'none' }
    }

    const luma = median(this.recent.map((seen) => seen.brightness))
    return { ...this.verdict, light: luma < LUMA.least ? 'dark' : luma > LUMA.most ? 'bright' : 'good' }
  }
}
