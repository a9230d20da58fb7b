// npm run bench -- [--quick] [--host node|chromium] [--against CHECKOUT] [SECTION…]
import { rmSync } from 'node:fs'
import { cpus, loadavg } from 'node:os'
import { join } from 'node:path'
import { chromium } from '@playwright/test'
import { Argument, Command, Option } from 'commander'
import { preview } from 'vite'
import { DEFAULT_RIG } from '../../src/capture/rig/options'
import { fakeCamera } from '../support/chromium'
import { missing, projectRoot } from '../support/needs'
import { idle, start } from './app-sections'
import { deskClip } from './desk-clip'
import { memory, paced, scaling, speed } from './engine-sections'
import { nodeHost, workerHost } from './hosts'
import { latency, longTasks, writeCameraClip, writeEmptyClip } from './page-sections'
import { Goals } from './report'
import { costFromOutside } from './round-trip'

const SECTIONS = ['memory', 'paced', 'speed', 'scaling', 'latency', 'main-thread', 'start', 'idle']
const SIZES = [
  [854, 480],
  [1280, 720],
  [1920, 1080],
  [3840, 2160],
].map(([width, height]) => ({ width, height }))
const FULL = { rounds: 40, scalingRounds: 8, sizes: SIZES, frames: 100_000, latencyFrames: 600, seconds: 30 }
const QUICK = { rounds: 6, scalingRounds: 2, sizes: SIZES.slice(0, 3), frames: 3000, latencyFrames: 90, seconds: 5 }
/** An isolated page gets a clock that is good to 5 µs, where another gets 100. */
const ISOLATION = { 'Cross-Origin-Opener-Policy': 'same-origin', 'Cross-Origin-Embedder-Policy': 'require-corp' }

const command = new Command('npm run bench --')
  .addArgument(new Argument('[sections...]').choices(SECTIONS).default(SECTIONS, 'all'))
  .addOption(new Option('--host <name>', 'time the engine in one host only').choices(['node', 'chromium']))
  .option('--against <checkout>', 'a built checkout of another commit, whose start takes turns with this one’s')
  .option('--quick', 'fewer frames, no 4K and no clip: a check, too short to quote')
  .parse()
const { host, quick, against } = command.opts()
const wants = (section: string) => command.processedArgs[0].includes(section)
const plan = quick ? QUICK : FULL

// The clips go where the page is served from, and are too large to leave behind.
const pageFolder = join(projectRoot, 'dist', 'bench', 'page')
const cameraClip = join(pageFolder, 'camera.y4m')
process.on('exit', () => rmSync(pageFolder, { recursive: true, force: true }))
const server = await preview({
  configFile: false,
  build: { outDir: pageFolder },
  preview: { host: '127.0.0.1', port: 0, headers: ISOLATION },
})
const browser = await chromium.launch(fakeCamera(cameraClip))

async function openBenchPage() {
  const page = await browser.newPage({ viewport: DEFAULT_RIG.screen })
  await page.goto(server.resolvedUrls!.local[0])
  return page
}

async function timeEngine(goals: Goals) {
  const hosts = []
  if (host !== 'node') hosts.push(workerHost(browser, await openBenchPage()))
  if (host !== 'chromium') hosts.push(nodeHost(pageFolder))
  if (wants('memory')) await memory(hosts, goals, plan.frames)
  if (wants('paced') || wants('speed')) {
    const absent = missing('shared', 'ffmpeg')
    if (absent && !quick) console.log(`The desk clip is left out: it ${absent}.\n`)
    const desk = absent || quick ? null : deskClip(pageFolder)
    if (wants('paced')) await paced(hosts, goals, quick ? 1 : 4, desk, () => costFromOutside(pageFolder))
    if (wants('speed')) await speed(hosts, goals, plan.rounds, desk)
  }
  if (wants('scaling')) await scaling(hosts, goals, plan.scalingRounds, plan.sizes)
  await Promise.all(hosts.map(({ close }) => close()))
}

async function timePage(goals: Goals) {
  const calibration = await writeCameraClip(cameraClip)
  if (wants('latency')) {
    const page = await openBenchPage()
    await latency(page, calibration, plan.latencyFrames)
    await page.close()
  }
  if (wants('main-thread')) await longTasks(browser, goals, calibration, plan.seconds)
  writeEmptyClip(cameraClip)
  if (wants('start')) await start(browser, calibration, quick ? 3 : 7, against)
  if (wants('idle')) await idle(browser, goals, calibration, quick ? 1 : 3, quick ? 8 : 15)
}

try {
  const machine = `${cpus()[0].model.trim()}, ${cpus().length} cores, load ${loadavg()[0].toFixed(1)} at the start`
  console.log(
    `${machine}; Node ${process.versions.node}, Chromium ${browser.version()}. All frames are rendered.${quick ? ' A quick run.' : ''}\n`,
  )
  const goals = new Goals()
  await timeEngine(goals)
  if (['latency', 'main-thread', 'start', 'idle'].some(wants)) await timePage(goals)
  if (!goals.print()) process.exitCode = 1
} finally {
  await browser.close()
  await server.close()
}
