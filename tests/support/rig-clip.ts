import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { PNG } from 'pngjs'
import { DEFAULT_RIG, type Pose } from '../../src/capture/rig/options'
import { VirtualRig } from '../../src/capture/rig/rig'
import { RigScript } from '../../src/capture/rig/script'
import { i420ToRgba } from '../../src/cli/inspect/i420-to-rgba'
import type { Picture } from '../../src/engine/frame'
import type { Point } from '../../src/engine/geometry'
import { runCli } from './cli'
import { folderMadeOnce } from './made-once'

export const CLIP_RIG = { width: 640, height: 480, standoffMm: 24 }
export const script = new RigScript()

const DOTS = [
  [620, 330],
  [820, 330],
  [520, 570],
  [720, 570],
  [920, 570],
  [420, 820],
  [720, 820],
  [1020, 820],
].map(([x, y]) => ({ x, y }))
const FRAME_MS = 1000 / DEFAULT_RIG.framesPerSecond

/** The virtual rig's frames as a Y4M file, which `replay` and Chromium's fake camera both take. */
export function y4mOf(poses: Pose[], rig = new VirtualRig(CLIP_RIG)) {
  const { width, height, framesPerSecond } = rig.options
  const frames = poses.flatMap((pose, index) => [
    Buffer.from('FRAME\n'),
    rig.render(pose, (index * 1000) / framesPerSecond).data,
  ])
  return Buffer.concat([
    Buffer.from(`YUV4MPEG2 W${width} H${height} F${framesPerSecond}:1 Ip A1:1 C420jpeg\n`),
    ...frames,
  ])
}

export function pngOf(frame: Picture) {
  const { width, height, data } = i420ToRgba(frame)
  return PNG.sync.write(Object.assign(new PNG({ width, height }), { data: Buffer.from(data) }))
}

/** A finger that touches each dot in turn, and the calibration file that goes with it. */
export function calibrationScript() {
  const poses = script.empty(1000)
  const targets = DOTS.map((dot) => {
    const fromMs = poses.length * FRAME_MS
    poses.push(...script.press(dot, 700))
    return { ...dot, fromMs, toMs: poses.length * FRAME_MS }
  })
  return { poses, schedule: { screen: DEFAULT_RIG.screen, targets } }
}

/** A tap with an empty scene before it. The press is long, so that a slow machine sees some of it. */
export function tapAfter(emptyMs: number, at: Point) {
  return [...script.empty(emptyMs), ...script.press(at, 300), ...script.empty(200)]
}

/** For Chromium to play round and round as its camera. The hand waits for the tracker to learn the scene. */
export const tappingCamera = (at: Point) => y4mOf(tapAfter(3500, at))

/** Has `replay` calibrate on this rig, once in a run, and returns the path of the profile that it saved. */
export async function clipProfile() {
  const folder = await folderMadeOnce('clip profile', async (draft) => {
    const { poses, schedule } = calibrationScript()
    const [dots, profile] = [join(draft, 'dots.json'), join(draft, 'profile.json')]
    writeFileSync(dots, JSON.stringify(schedule))
    const { status, stderr } = await runCli(['replay', '-', '--calibration', dots, '--save-profile', profile], {
      input: y4mOf(poses),
    })
    if (status !== 0) throw new Error(stderr)
  })
  return join(folder, 'profile.json')
}
