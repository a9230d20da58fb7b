import { execFileSync } from 'node:child_process'
import { mkdirSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, test } from '@playwright/test'
import { distanceMm, type Point } from '../../src/engine/geometry'
import { importProfile } from '../support/browser-account'
import { launchOptions } from '../support/chromium'
import { runCli } from '../support/cli'
import { missing, sharedPath } from '../support/needs'
import { logPointerEvents } from '../support/pointer-log'

interface Truth {
  fps: number
  scoredFromMs: number
  gestures: { type: string; fromMs: number; toMs: number }[]
  /** For each frame, each finger's id, x, y and height. */
  frames: number[][][]
}

const desk = (extension: string) => sharedPath('bench', 'clips', `desk.${extension}`)
const folder = join(tmpdir(), `screensense-desk-${process.pid}`)
const cameraFile = join(folder, 'desk.mjpeg')
const NEAR_MM = 5

const reason = missing('shared', 'ffmpeg')
test.skip(Boolean(reason), reason)
test.use({
  launchOptions: launchOptions(
    '--use-fake-device-for-media-stream',
    '--use-fake-ui-for-media-stream',
    `--use-file-for-fake-video-capture=${cameraFile}`,
  ),
})
test.afterAll(() => rmSync(folder, { recursive: true, force: true }))

function touchedPlaces(truth: Truth, fromMs: number, toMs: number): Point[] {
  const frames = truth.frames.slice(Math.floor((fromMs * truth.fps) / 1000), Math.ceil((toMs * truth.fps) / 1000))
  return frames.flat().flatMap(([, x, y, heightMm]) => (heightMm <= 0.1 ? { x, y } : []))
}

test('plays the desk clip as the camera, with the profile that replay saved, and gets its taps', async ({ page }) => {
  test.setTimeout(900_000)
  const truth: Truth = JSON.parse(readFileSync(desk('truth.json'), 'utf8'))
  const { screen } = JSON.parse(readFileSync(desk('calibration.json'), 'utf8'))
  const profile = join(folder, 'profile.json')
  mkdirSync(folder, { recursive: true })
  const replay = await runCli([
    'replay',
    desk('mp4'),
    '--calibration',
    desk('calibration.json'),
    '--save-profile',
    profile,
  ])
  expect(replay.status, replay.stderr).toBe(0)
  // The empty start, then what follows the calibration.
  const cut = `select='lt(t,1.9)+gte(t,${truth.scoredFromMs / 1000 - 0.5})',setpts=N/FRAME_RATE/TB`
  execFileSync('ffmpeg', [
    '-v',
    'error',
    '-i',
    desk('mp4'),
    '-vf',
    cut,
    '-pix_fmt',
    'yuv420p',
    '-strict',
    'unofficial',
    '-q:v',
    '2',
    cameraFile,
  ])

  await page.goto('/settings')
  await importProfile(page, profile)
  await page.goto('/activity')
  await page.getByRole('button', { name: 'Turn on the camera' }).click()
  await expect(page.getByText(/1280×720/)).toBeVisible()
  // The clip ran on while the tracker loaded; opening the camera again starts it from its empty scene.
  await page.keyboard.press('F8')
  await page.getByRole('link', { name: 'Dashboard' }).first().click()
  const events = await logPointerEvents(page)
  await page.keyboard.press('F8')

  const taps = truth.gestures
    .filter(({ type }) => type === 'tap')
    .map(({ fromMs, toMs }) => touchedPlaces(truth, fromMs, toMs)[0])
  const near = (places: Point[], place: Point) => places.some((other) => distanceMm(screen, other, place) < NEAR_MM)
  expect(taps).toHaveLength(20)
  // The clip loops in real time. A busy machine drops frames, and may need another lap for a tap that fell in a gap.
  const missed = async () => {
    const clicks = await events('click')
    return taps.filter((tap) => !near(clicks, tap))
  }
  await expect.poll(missed, { timeout: 400_000, intervals: [2000] }).toEqual([])
  const touched = touchedPlaces(truth, truth.scoredFromMs, Infinity)
  expect((await events('click')).filter((click) => !near(touched, click))).toEqual([])
})
