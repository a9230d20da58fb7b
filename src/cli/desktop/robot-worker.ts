// The child process that holds the native code. It lets go by itself, whatever becomes of the server or the page.
import { DesktopError, type DesktopReply, type DesktopRequest } from '../../input/desktop/protocol'
import { Driver } from './driver'
import { releaseModifiers } from './keyboard'
import { loadRobot } from './robot'

function reply(message: DesktopReply): void {
  // The callback takes the error of a server that has just gone.
  if (process.connected) process.send?.(message, () => {})
}

async function drive(): Promise<void> {
  const robot = await loadRobot()
  const driver = new Driver(robot, process.platform, (problem) => reply({ type: 'warning', ...problem }))
  process.on('exit', () => driver.release())
  for (const event of ['disconnect', 'SIGINT', 'SIGTERM', 'SIGHUP']) process.on(event, () => process.exit())
  // Ctrl+Z stops the server alone, so that this process is still there to notice the silence.
  process.on('SIGTSTP', () => {})
  process.on('message', (request: DesktopRequest) => driver.perform(request))
  reply({ type: 'ready', size: robot.getScreenSize(), pointer: robot.getMousePos() })
  // A process before this one died, perhaps in mid-drag or in mid-chord.
  if (process.argv.includes('--let-go')) {
    robot.mouseToggle('up', 'left')
    releaseModifiers(robot)
  }
}

drive().catch((error: unknown) => {
  if (!(error instanceof DesktopError)) throw error
  reply({ type: 'failed', cause: error.cause, remedy: error.remedy })
})
