import { readLocal, writeLocal } from '../ui/local-value'

export const STEP_NAMES = ['welcome', 'parts', 'build', 'fit', 'camera', 'aim', 'calibrate'] as const
export type StepName = (typeof STEP_NAMES)[number]

const KEY = 'screensense.setup.v1'

/** The steps that were finished on this device, as opposed to looked at. */
export function finishedSteps(): StepName[] {
  const stored = readLocal(KEY)?.split(',') ?? []
  return STEP_NAMES.filter((name) => stored.includes(name))
}

export function finishStep(name: StepName): void {
  writeLocal(KEY, [...new Set([...finishedSteps(), name])].join(','))
}
