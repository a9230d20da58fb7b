import { calibrateOnRig } from '../../src/capture/rig/calibrate'
import { completeOptions, type RigOptions } from '../../src/capture/rig/options'
import { VirtualRig } from '../../src/capture/rig/rig'
import type { Calibration } from '../../src/engine/calibration/types'
import { profileFromCalibration } from '../../src/profile/profile'
import { serialiseProfile } from '../../src/profile/write-profile'
import { madeOnce } from './made-once'

/** Calibrates each rig once in a run. */
export function calibrationOf(options: Partial<RigOptions>): Promise<Calibration> {
  return madeOnce(completeOptions(options), async () => {
    // Most processes find it made, and need not load the engine.
    const engine = await (await import('../../src/engine')).createEngine()
    const { calibration } = calibrateOnRig(engine, new VirtualRig(options))
    engine.dispose()
    return calibration
  })
}

export async function profileFileOf(options: Partial<RigOptions>) {
  return Buffer.from(serialiseProfile(profileFromCalibration(await calibrationOf(options))))
}
