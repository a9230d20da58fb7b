import { createRequire } from 'node:module'
import { setTimeout as sleep } from 'node:timers/promises'
import type { Point, Size } from '../../engine/geometry'
import { DesktopError } from '../../input/desktop/protocol'
import { messageOf } from '../report'
import { PROBLEMS } from './problems'

const NUDGE_WAIT_MS = 25
const NUDGE_TRIES = 20

/** The part of @jitsi/robotjs in use. It is optional, so its own types may be absent. */
export interface Robot {
  setMouseDelay(ms: number): void
  setKeyboardDelay(ms: number): void
  setXDisplayName(name: string): void
  getScreenSize(): Size
  getMousePos(): Point
  moveMouse(x: number, y: number): void
  dragMouse(x: number, y: number): void
  mouseToggle(state: 'down' | 'up', button: 'left'): void
  mouseClick(button: 'left' | 'right', double: boolean): void
  scrollMouse(x: number, y: number): void
  keyTap(key: string, modifiers: string[]): void
  keyToggle(key: string, state: 'down' | 'up'): void
  unicodeTap(code: number): void
}

function requireRobot(): Robot {
  try {
    return createRequire(import.meta.url)('@jitsi/robotjs') as Robot
  } catch (error) {
    throw new DesktopError(/libX(11|tst)/.test(messageOf(error)) ? PROBLEMS.noX11Libraries : PROBLEMS.notInstalled)
  }
}

/** Without the accessibility permission macOS drops every event and says nothing, so move the pointer a little and look. */
export async function checkAccessibility(robot: Pick<Robot, 'getMousePos' | 'moveMouse'>): Promise<void> {
  const start = robot.getMousePos()
  for (let tries = 0; tries < NUDGE_TRIES; tries++) {
    // Both ways by turns, since the pointer may rest against an edge.
    robot.moveMouse(start.x + (tries % 2 ? 2 : -2), start.y)
    await sleep(NUDGE_WAIT_MS)
    if (robot.getMousePos().x !== start.x) return robot.moveMouse(start.x, start.y)
  }
  throw new DesktopError(PROBLEMS.noAccessibility)
}

export async function loadRobot(): Promise<Robot> {
  const robot = requireRobot()
  robot.setMouseDelay(0)
  robot.setKeyboardDelay(0)
  // Left alone it tries :0.0 first, which may be somebody else's desktop.
  if (process.platform === 'linux') robot.setXDisplayName(process.env.DISPLAY ?? '')
  if (process.platform === 'darwin') await checkAccessibility(robot)
  return robot
}
