import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { createInterface } from 'node:readline'
import { beforeAll, describe, expect, test } from 'vitest'
import { RECORDING_HEADER } from '../../src/capture/recording/format'
import { distanceMm } from '../../src/engine/geometry'
import { cliPath, expectRefusal, runCli } from '../support/cli'
import { describeWith } from '../support/describe-with'
import { calibrationScript, script, y4mOf } from '../support/rig-clip'
import { scratchFiles } from '../support/scratch'

const file = scratchFiles()
const TAP = { x: 800, y: 700 }
const { poses: calibrating, schedule } = calibrationScript()
const tapping = [...script.empty(1000), ...script.tap(TAP), ...script.empty(200)]

const linesOf = (stdout: string) =>
  stdout
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line))
const withProfile = (video: string) => ['replay', video, '--profile', file('profile.json')]

function expectOneTap(stdout: string) {
  const gestures = linesOf(stdout).flatMap((line) => line.gestures)
  expect(gestures).toMatchObject([{ type: 'tap' }])
  expect(distanceMm(schedule.screen, gestures[0], TAP)).toBeLessThan(4)
}

let first: Awaited<ReturnType<typeof runCli>>
let tapClip: Buffer
let wholeClip: Buffer

beforeAll(async () => {
  tapClip = y4mOf(tapping)
  wholeClip = y4mOf([...calibrating, ...tapping])
  file('tap.y4m', tapClip)
  const args = ['--calibration', file('dots.json', JSON.stringify(schedule)), '--save-profile', file('profile.json')]
  first = await runCli(['replay', '-', ...args], { input: wholeClip })
  expect(first).toMatchObject({ status: 0, stderr: '' })
})

test('calibrates from the video, and then reports a tap, in one line for each frame', () => {
  const lines = linesOf(first.stdout)
  expect(lines.map(({ frame }) => frame)).toEqual([...Array(calibrating.length + tapping.length).keys()])
  expect(lines.slice(0, calibrating.length).flatMap(({ fingers }) => fingers)).toEqual([])
  const down = lines.find(({ fingers }) => fingers[0]?.state === 'down')
  expect(Object.keys(down)).toEqual(['frame', 'fingers', 'gestures'])
  expect(Object.keys(down.fingers[0])).toEqual(['id', 'x', 'y', 'state', 'heightMm'])
  expectOneTap(first.stdout)
})

test('the saved profile gives the tap again, from a file and with no ffmpeg', async () => {
  expectOneTap((await runCli(withProfile(file('tap.y4m')), { env: { PATH: '' } })).stdout)
})

test('answers each frame before it is sent the next', async () => {
  const child = spawn(process.execPath, [cliPath, ...withProfile('-')])
  const answers = createInterface({ input: child.stdout })[Symbol.asyncIterator]()
  child.stdin.write('YUV4MPEG2 W640 H480 F30:1\n')
  for (let frame = 0; frame < 3; frame++) {
    child.stdin.write(Buffer.concat([Buffer.from('FRAME\n'), Buffer.alloc(640 * 480 * 1.5, 100)]))
    expect(JSON.parse((await answers.next()).value).frame).toBe(frame)
  }
  child.stdin.end()
  expect(await once(child, 'exit')).toEqual([0, null])
})

test('a picture that goes black in mid-touch cancels the contact, says why, and makes no tap', async () => {
  const black = Buffer.concat([Buffer.from('FRAME\n'), Buffer.alloc(640 * 480, 16), Buffer.alloc(640 * 240, 128)])
  const touching = y4mOf([...script.empty(1000), ...script.approach([TAP]), ...script.rest([TAP], 200)])
  const lines = linesOf(
    (await runCli(withProfile('-'), { input: Buffer.concat([touching, ...Array(30).fill(black)]) })).stdout,
  )
  expect(lines.flatMap(({ cancelled = [] }) => cancelled)).toHaveLength(1)
  expect(lines.at(-1)).toMatchObject({ fingers: [], health: 'blackFrames' })
  expect(lines.flatMap(({ gestures }) => gestures)).toEqual([])
})

test('a reader that stops early is no error', async () => {
  const child = spawn(process.execPath, [cliPath, ...withProfile(file('tap.y4m'))], {
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  child.stdout.destroy()
  expect(await once(child, 'exit')).toEqual([0, null])
})

test('a reader that stops early still gets the profile that it asked for', async () => {
  const args = [
    'replay',
    file('dots.y4m', wholeClip),
    '--calibration',
    file('dots.json'),
    '--save-profile',
    file('unread.json'),
  ]
  const child = spawn(process.execPath, [cliPath, ...args], { stdio: ['ignore', 'pipe', 'inherit'] })
  child.stdout.destroy()
  expect(await once(child, 'exit')).toEqual([0, null])
  expect(JSON.parse(readFileSync(file('unread.json'), 'utf8')).calibration.screen).toEqual(schedule.screen)
})

describeWith(['ffmpeg'], 'other formats', () => {
  test('a compressed video gives the tap', async () => {
    execFileSync('ffmpeg', ['-v', 'error', '-i', file('tap.y4m'), '-c:v', 'mjpeg', '-q:v', '2', file('tap.mkv')])
    expectOneTap((await runCli(withProfile(file('tap.mkv')))).stdout)
  })

  test('a recording needs no other file, and its calibration and tuning can be saved', async () => {
    const { calibration } = JSON.parse(readFileSync(file('profile.json'), 'utf8'))
    const notes = JSON.stringify({ ...RECORDING_HEADER, calibration, tuning: { sensitivity: 6, smoothing: 2 } })
    const encode = ['-c:v', 'libvpx', '-deadline', 'realtime', '-b:v', '8M', '-metadata', `comment=${notes}`]
    execFileSync('ffmpeg', ['-v', 'error', '-i', file('tap.y4m'), ...encode, file('problem.webm')])
    expectOneTap((await runCli(['replay', file('problem.webm'), '--save-profile', file('recorded.json')])).stdout)
    expect(JSON.parse(readFileSync(file('recorded.json'), 'utf8'))).toMatchObject({
      calibration,
      settings: { sensitivity: 6, smoothing: 2 },
    })
  })
})

describeWith(['script'], 'on a terminal', () => {
  test.runIf(process.platform === 'linux')('a progress bar is drawn and cleared', () => {
    const env = {
      ...process.env,
      TERM: 'xterm',
      NODE: process.execPath,
      CLI: cliPath,
      CLIP: file('tap.y4m'),
      PROFILE: file('profile.json'),
    }
    const command = '"$NODE" "$CLI" replay "$CLIP" --profile "$PROFILE" > /dev/null'
    const shown = execFileSync('script', ['--quiet', '--return', '--command', command, '/dev/null'], {
      env,
      encoding: 'utf8',
    })
    expect(shown).toMatch(/[█░]{24} \d+% {2}\d+ frames/)
    expect(shown.endsWith('\r\u001b[K')).toBe(true)
  })
})

describe('refuses in one line', () => {
  test('a truncated video, after the frames that were whole', async () => {
    const input = tapClip.subarray(0, 1_000_000)
    const { stdout } = await expectRefusal(withProfile('-'), /truncated: frame 2 has \d+ of its 460800 bytes/, {
      input,
    })
    expect(linesOf(stdout)).toHaveLength(2)
  })

  test.each([
    ['empty input', '', /empty/],
    ['a header with no frame', 'YUV4MPEG2 W640 H480 F30:1\n', /no frames/],
    ['an oversized picture', 'YUV4MPEG2 W7680 H4320 F30:1\n', /7680×4320/],
  ])('%s', (_, input, cause) => expectRefusal(withProfile('-'), cause, { input }))

  test('a missing video', () => expectRefusal(withProfile(file('gone.mp4')), /gone\.mp4: there is no such file/))
  test('an empty file', () => expectRefusal(withProfile(file('empty.mp4', '')), /empty\.mp4 is empty/))
  test('another format with no ffmpeg', () =>
    expectRefusal(withProfile(file('a.mp4', 'moov')), /needs ffmpeg/, { env: { PATH: '' } }))
  test('neither a calibration nor a profile', () =>
    expectRefusal(['replay', file('tap.y4m')], /--calibration FILE or --profile FILE/))
  test('both', () => expectRefusal([...withProfile('-'), '--calibration', file('dots.json')], /cannot be used with/))
  test('a damaged profile', () =>
    expectRefusal(['replay', '-', '--profile', file('half.json', '{"format":')], /half\.json/))

  const changed = (index: number, change: object) => ({
    ...schedule,
    targets: schedule.targets.with(index, { ...schedule.targets[index], ...change }),
  })
  test.each([
    ['is not JSON', '{"screen":', /bad\.json: .*JSON/],
    ['is too large', ' '.repeat(2 ** 20 + 1), /limit is 1 MB/],
    ['is a list', [], /must be an object with screen and targets/],
    [
      'has no size in millimetres',
      { ...schedule, screen: { width: 1, height: 1 } },
      /screen\.widthMm must be a number/,
    ],
    ['has three dots', { ...schedule, targets: schedule.targets.slice(0, 3) }, /at least 4 dots/],
    ['has a dot off the screen', changed(2, { x: 5000 }), /targets\[2\] is off/],
    ['has a span that runs backward', changed(1, { toMs: 0 }), /targets\[1\] must end after/],
    ['has two dots at once', changed(3, { fromMs: schedule.targets[2].fromMs }), /targets\[2\] and targets\[3\]/],
  ])('a calibration file that %s', (_, content, cause) => {
    const bad = file('bad.json', typeof content === 'string' ? content : JSON.stringify(content))
    return expectRefusal(['replay', file('tap.y4m'), '--calibration', bad], cause)
  })

  test('a video that ends before its dots', () =>
    expectRefusal(['replay', file('tap.y4m'), '--calibration', file('dots.json')], /ends at 1\.\d s/))

  test('dots that nobody touched, and keeps the earlier profile', async () => {
    const targets = schedule.targets.map((dot, index) => ({ ...dot, fromMs: index * 100, toMs: index * 100 + 100 }))
    const early = file('early.json', JSON.stringify({ ...schedule, targets }))
    await expectRefusal(
      ['replay', file('tap.y4m'), '--calibration', early, '--save-profile', file('kept.json', 'mine')],
      /dot/,
    )
    expect(readFileSync(file('kept.json'), 'utf8')).toBe('mine')
  })

  test('to save over an input, or into a missing folder, before any frame', async () => {
    await expectRefusal([...withProfile(file('tap.y4m')), '--save-profile', file('tap.y4m')], /also an input/)
    await expectRefusal([...withProfile(file('tap.y4m')), '--save-profile', file('profile.json')], /also an input/)
    expect(
      (
        await expectRefusal(
          [...withProfile(file('tap.y4m')), '--save-profile', file('gone/p.json')],
          /no such file or folder/,
        )
      ).stdout,
    ).toBe('')
  })
})
