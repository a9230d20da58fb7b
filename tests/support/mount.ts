import type { MountDesign } from '../../src/app/setup/mount/design'

export const FLAT_MOUNT: MountDesign = {
  mirrorShape: 'flat',
  mirrorWidthMm: 40,
  mirrorHeightMm: 25,
  mirrorRadiusMm: 60,
  mirrorAngle: 40,
  standoffMm: 15,
  lidThicknessMm: 5,
  lensDropMm: 7,
}
