import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { Command } from 'commander'
import { afterEach, beforeAll, beforeEach, expect, onTestFinished, test } from 'vitest'
import { DEFAULT_RIG } from '../../src/capture/rig/options'
import { tuioOption } from '../../src/cli/tuio/address'
import { cliPath, expectRefusal, runCli } from '../support/cli'
import { describeWith } from '../support/describe-with'
import { startDesktopServer } from '../support/desktop-server'
import { openPageLink } from '../support/link'
import { startOscdump } from '../support/oscdump'
import { clipProfile, script, y4mOf } from '../support/rig-clip'

const eventually = <T>(read: () => T) => expect.poll(read, { timeout: 60_000 })
const [A, B] = [600, 860].map((x) => ({ x, y: 700 }))

test('the address is 127.0.0.1:3333 unless one is given', () => {
  const parse = (...args: string[]) => new Command().addOption(tuioOption()).parse(args, { from: 'user' }).opts().tuio
  expect(parse()).toBeUndefined()
  expect(parse('--tuio')).toEqual({ host: '127.0.0.1', port: 3333 })
  expect(parse('--tuio', '[::1]:9')).toEqual({ host: '::1', port: 9 })
})

test.each([
  ['serve', '3333'],
  ['serve', '127.0.0.1:0'],
  ['replay', '127.0.0.1:65536'],
  ['replay', '[nonsense]:3333'],
  ['replay', 'clip.mp4'],
])('%s refuses the address %s in one line', (verb, address) => expectRefusal([verb, '--tuio', address], /HOST:PORT/))

describeWith(['oscdump'], 'as oscdump hears it', () => {
  let profile: string
  let client: Awaited<ReturnType<typeof startOscdump>>
  const alive = () => client.bundles().at(-1)?.alive
  /** Each change of the list of contacts. */
  const story = () =>
    client
      .bundles()
      .map(({ alive }) => alive.join())
      .filter((list, index, all) => list !== all[index - 1])

  beforeAll(async () => void (profile = await clipProfile()))
  beforeEach(async () => void (client = await startOscdump()))
  afterEach(() => client.stop())

  test('replay sends each contact under an id of its own, and ends with none', async () => {
    const slid = [A, B].map(({ x, y }) => ({ x, y: y - 200 }))
    const both = script
      .stroke(
        [
          [A, slid[0]],
          [B, slid[1]],
        ],
        600,
      )
      .slice(0, -9)
    const input = y4mOf([...script.empty(900), ...script.doubleTap(A), ...both])
    const { stdout, status } = await runCli(['replay', '-', '--profile', profile, '--tuio', client.address], { input })
    expect(status).toBe(0)
    await eventually(() => story().slice(-2)).toEqual([expect.stringMatching(/^\d+,\d+$/), ''])

    const bundles = client.bundles()
    const sets = bundles.flatMap(({ set }) => set)
    for (const [index, { commands, source, alive, set, fseq }] of bundles.entries()) {
      expect(commands).toEqual(['source', 'alive', ...alive.map(() => 'set'), 'fseq'])
      expect([source, fseq, set.map(({ id }) => id)]).toEqual(['ScreenSense@127.0.0.1', index + 1, alive])
    }
    expect(story().slice(0, 5)).toEqual(['', '1', '', '2', ''])
    expect(new Set(sets.map(({ types }) => types))).toEqual(new Set(['sifffff']))
    const { width, height } = DEFAULT_RIG.screen
    const { fingers } = JSON.parse(stdout.trim().split('\n').at(-1)!)
    expect(sets.slice(-2)).toMatchObject(
      fingers.map(({ x, y }) => ({ x: expect.closeTo(x / width, 3), y: expect.closeTo(y / height, 3) })),
    )
    expect(Math.min(...sets.map(({ vy }) => vy))).toBeLessThan(-0.3)
  })

  test('replay empties the list when the video is cut short, stalls, or is interrupted', async () => {
    const args = ['replay', '-', '--profile', profile, '--tuio', client.address]
    const input = y4mOf([...script.empty(900), ...script.approach([A]), ...script.rest([A], 1000)])
    expect((await runCli(args, { input: input.subarray(0, -100) })).status).toBe(1)
    await eventually(story).toEqual(['', '1', ''])

    for (const [isStalled, heard] of [
      [true, 5],
      [false, 7],
    ] as const) {
      const child = spawn(process.execPath, [cliPath, ...args], { stdio: ['pipe', 'ignore', 'ignore'] })
      const exited = once(child, 'exit')
      onTestFinished(() => void child.kill('SIGKILL'))
      child.stdin.on('error', () => {}).write(input)
      await eventually(() => story().length).toBeGreaterThanOrEqual(isStalled ? heard : heard - 1)
      child.kill('SIGINT')
      expect(await exited).toEqual([null, 'SIGINT'])
      await eventually(alive).toEqual([])
    }
  })

  test('serve repeats an empty list, and empties it when the page is silent or gone, and at exit', async () => {
    const server = await startDesktopServer({}, { args: ['--tuio', client.address] })
    onTestFinished(server.stop)
    const finger = { type: 'cursors', timeMs: 0, contacts: [{ id: 0, x: 0.25, y: 1 }] }
    async function connect() {
      const page = openPageLink(server)
      await eventually(() => page.replies).toEqual([{ type: 'ready', tuio: client.address }])
      return page
    }
    await eventually(() => client.bundles().length).toBeGreaterThanOrEqual(2)

    let page = await connect()
    page.send(finger)
    await eventually(story).toEqual(['', '1', ''])
    expect(client.bundles().flatMap(({ set }) => set)[0]).toMatchObject({ x: 0.25, y: 1 })
    for (const end of [() => page.socket.terminate(), server.stop]) {
      page = await connect()
      page.keepSending(finger)
      await eventually(alive).toHaveLength(1)
      await end()
      await eventually(alive).toEqual([])
    }
  })
})
