import { type DesktopRequest, type Problem, SILENCE_MS } from '../../input/desktop/protocol'
import { pressChord, typeText } from './keyboard'
import { PROBLEMS } from './problems'
import type { Robot } from './robot'

/** How far a notch of the wheel scrolls, in most programs. */
const NOTCH_PX = 100
/** X11 counts whole notches, Windows 120ths of one, and macOS pixels. */
const UNITS_PER_NOTCH: Partial<Record<NodeJS.Platform, number>> = { win32: 120, darwin: NOTCH_PX }

/** Carries out requests. The left button is all that stays down between two of them: keys are always let go at once. */
export class Driver {
  private readonly unitsPerNotch: number
  private readonly isMac: boolean
  private readonly unscrolled = { x: 0, y: 0 }
  /** Runs for as long as the button is down. */
  private silence: NodeJS.Timeout | null = null

  constructor(
    private readonly robot: Robot,
    private readonly platform: NodeJS.Platform,
    private readonly warn: (problem: Problem) => void,
  ) {
    this.unitsPerNotch = UNITS_PER_NOTCH[platform] ?? 1
    this.isMac = platform === 'darwin'
  }

  perform(request: DesktopRequest): void {
    const { robot, isMac } = this
    this.silence?.refresh()
    switch (request.type) {
      case 'move':
        return this.silence ? robot.dragMouse(request.x, request.y) : robot.moveMouse(request.x, request.y)
      case 'press':
        return this.press()
      case 'release':
        return this.release()
      case 'click':
        return robot.mouseClick('left', false)
      case 'secondClick':
        // Other systems count the clicks themselves. On macOS `double` sends one click, marked as the second.
        return robot.mouseClick('left', isMac)
      case 'rightClick':
        return robot.mouseClick('right', false)
      case 'scroll':
        return this.scroll(request.dx, request.dy)
      case 'zoom':
        return this.zoom(request.steps)
      case 'back':
        return pressChord(robot, isMac ? 'META+LEFT_BRACKET' : 'ALT+LEFT_ARROW')
      case 'forward':
        return pressChord(robot, isMac ? 'META+RIGHT_BRACKET' : 'ALT+RIGHT_ARROW')
      case 'volume':
        return this.tapBySign(request.steps, 'audio_vol_up', 'audio_vol_down', [])
      case 'mute':
        return robot.keyTap('audio_mute', [])
      case 'keys':
        return pressChord(robot, request.chord)
      case 'text':
        if (!typeText(robot, this.platform, request.text)) this.warn(PROBLEMS.untypable)
    }
  }

  release(): void {
    if (!this.silence) return
    clearTimeout(this.silence)
    this.silence = null
    this.robot.mouseToggle('up', 'left')
  }

  private press(): void {
    if (this.silence) return
    this.silence = setTimeout(() => this.release(), SILENCE_MS)
    this.robot.mouseToggle('down', 'left')
  }

  /** What is too little for a whole unit is kept for the next time. robotjs counts up and left as positive. */
  private scroll(dx: number, dy: number): void {
    const take = (axis: 'x' | 'y', pixels: number): number => {
      const wanted = this.unscrolled[axis] - (pixels * this.unitsPerNotch) / NOTCH_PX
      const whole = Math.round(wanted)
      this.unscrolled[axis] = wanted - whole
      return whole
    }
    const [x, y] = [take('x', dx), take('y', dy)]
    if (x || y) this.robot.scrollMouse(x, y)
  }

  private zoom(steps: number): void {
    // On macOS, Control with the wheel magnifies the whole screen or does nothing.
    if (this.isMac) return this.tapBySign(steps, '=', '-', ['command'])
    this.robot.keyToggle('control', 'down')
    try {
      this.robot.scrollMouse(0, steps * this.unitsPerNotch)
    } finally {
      this.robot.keyToggle('control', 'up')
    }
  }

  private tapBySign(steps: number, positive: string, negative: string, modifiers: string[]): void {
    for (let step = 0; step < Math.abs(steps); step++) this.robot.keyTap(steps > 0 ? positive : negative, modifiers)
  }
}
