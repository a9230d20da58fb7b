import * as Term from '../camera/movement'
import { DEGREE } from '../camera/movement'

/** One account of what has moved since the camera last stood still. */
export interface Explanation {
  /** How firmly each term of a movement is then held: one over the square of how far it may have changed. */
  firmness: Float64Array
  /** Twice the logarithm of all that leeway together. */
  room: number
  /** How much misfit, in squared standard errors, it must save to be preferred. */
  rarity: number
}

interface Cause {
  turnDeg: number
  rollDeg: number
  slidePx: number
  shiftMm: number
  /** Along the screen's top edge. */
  acrossMm?: number
  rarity: number
}

const NOTHING: Cause = { turnDeg: 0.02, rollDeg: 0.02, slidePx: 0.02, shiftMm: 0.01, rarity: 0 }
const SHAKE: Cause = { ...NOTHING, turnDeg: 0.3, rollDeg: 0.3 }
const SLIP: Cause = { ...NOTHING, turnDeg: 4, rollDeg: 4 }
const SLIDE: Cause = { ...NOTHING, rollDeg: 2, slidePx: 20, rarity: 2 }
const REFIT: Cause = { ...SLIP, shiftMm: 2, rarity: 10 }
const OFF_CENTRE: Cause = { ...REFIT, shiftMm: 4, acrossMm: 25, rarity: 30 }
/** The lid gives, or it is moved. */
const LID_DEG = [0.5, 15]

function explanationsOf(causes: readonly Cause[], firstLidDeg: number, hingeMm: number): Explanation[] {
  return causes.flatMap(({ turnDeg, rollDeg, slidePx, shiftMm, acrossMm, rarity }) =>
    LID_DEG.map((lidDeg) => {
      const leeway = Term.noMovement().fill(shiftMm)
      leeway[Term.PITCH] = leeway[Term.YAW] = turnDeg * DEGREE
      leeway[Term.SLIDE_X] = leeway[Term.SLIDE_Y] = slidePx
      leeway[Term.SHIFT_X] = acrossMm ?? shiftMm
      leeway[Term.ROLL] = rollDeg * DEGREE
      leeway[Term.LID] = lidDeg * DEGREE
      leeway[Term.FIRST_LID] = firstLidDeg * DEGREE
      leeway[Term.HINGE] = hingeMm
      const room = leeway.reduce((sum, size) => sum + 2 * Math.log(size), 0)
      return { firmness: leeway.map((size) => size ** -2), room, rarity }
    }),
  )
}

/**
 * A turn, a shift and a slide of the picture move the keyboard much alike, but the glass very differently. So a fit
 * does not blend them: it takes the simplest cause that the landmarks bear out.
 */
export const EXPLANATIONS = {
  any: explanationsOf([NOTHING, SHAKE, SLIP, SLIDE, REFIT, OFF_CENTRE], 12, 8),
  /** A touch shakes the mirror and pushes the lid, but does not carry the mount along. */
  inPlace: explanationsOf([NOTHING, SHAKE, SLIP, SLIDE], 5, 3),
}
