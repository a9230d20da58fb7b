// The examples are read from docs/library.md, and run against the installed tarball.
import { copyFileSync, mkdirSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { chromium, expect, type Page } from '@playwright/test'
import { build, createServer, preview } from 'vite'
import { VirtualRig } from '../../src/capture/rig/rig'
import { distance } from '../../src/engine/geometry'
import { fakeCamera } from '../support/chromium'
import { projectRoot } from '../support/needs'
import { CLIP_RIG, clipProfile, tapAfter, tappingCamera } from '../support/rig-clip'
import { type Project, test } from './project'

const TAP = { x: 800, y: 700 }
const LOOPBACK = { host: '127.0.0.1', port: 0 }
const manual = readFileSync(join(projectRoot, 'docs', 'library.md'), 'utf8')
const [pageExample, importMap, engineExample] = [...manual.matchAll(/```\w+\n(.*?)```/gs)].map(([, code]) => code)

const pageWith = (head: string) => `<!doctype html>
<meta charset="utf-8">${head}
<button id="target" style="position: fixed; left: ${TAP.x - 40}px; top: ${TAP.y - 40}px; width: 80px; height: 80px"
  onclick="this.textContent = 'Tapped'">Tap</button>
<button id="stop">Stop</button>
<script type="module" src="/example.js"></script>`

let project: Project

test.beforeAll(async ({ fromTarball }) => {
  project = fromTarball
  mkdirSync(project.path('public'), { recursive: true })
  // The plain server gives the folder itself, and Vite what is in `public`.
  for (const folder of ['.', 'public']) copyFileSync(await clipProfile(), project.path(folder, 'profile.json'))
  project.write('camera.y4m', tappingCamera(TAP))
  const rig = new VirtualRig(CLIP_RIG)
  project.write('frames.yuv', Buffer.concat(tapAfter(1000, TAP).map((pose, index) => rig.render(pose, index).data)))
  project.write('example.js', pageExample)
  project.write('find-gestures.mjs', engineExample)
  project.write('index.html', pageWith(''))
  project.write('plain.html', pageWith(importMap))
})

const vite = () => ({ root: project.folder, configFile: false as const, logLevel: 'error' as const })
/** A plain file server. */
const serveFolder = (outDir: string) => preview({ ...vite(), appType: 'mpa', build: { outDir }, preview: LOOPBACK })

async function inChromium(
  server: Awaited<ReturnType<typeof preview | typeof createServer>>,
  path: string,
  check: (page: Page) => Promise<void>,
) {
  const browser = await chromium.launch(fakeCamera(project.path('camera.y4m')))
  try {
    const page = await browser.newPage({ viewport: { width: 1440, height: 900 } })
    await page.addInitScript(() => {
      const getUserMedia = navigator.mediaDevices.getUserMedia.bind(navigator.mediaDevices)
      navigator.mediaDevices.getUserMedia = async (wishes) =>
        Object.assign(window, { stream: await getUserMedia(wishes) }).stream
    })
    await page.goto(server.resolvedUrls!.local[0] + path)
    await check(page)
  } finally {
    await browser.close()
    await server.close()
  }
}

async function expectExampleToWork(page: Page) {
  const printed = await page.waitForEvent('console', {
    predicate: (message) => message.text().startsWith('tap '),
    timeout: 200_000,
  })
  const [x, y] = printed.text().split(' ').slice(1).map(Number)
  expect(distance({ x, y }, TAP)).toBeLessThan(18)
  await expect(page.locator('#target')).toHaveText('Tapped')
  await Promise.all([
    page.waitForEvent('console', (message) => message.text().startsWith('stopped')),
    page.locator('#stop').click(),
  ])
  expect(await page.evaluate('stream.active')).toBe(false)
  await expect.poll(() => page.workers().length).toBe(0)
}

test('the example works with no bundler', async () =>
  inChromium(await serveFolder('.'), 'plain.html', expectExampleToWork))

test('the example works in a Vite build, whose bundle has no Solid, Supabase or OpenCV', async () => {
  await build({ ...vite(), build: { reportCompressedSize: false } })
  const [bundle] = readdirSync(project.path('dist', 'assets')).filter((name) => name.startsWith('index'))
  const code = readFileSync(project.path('dist', 'assets', bundle), 'utf8')
  expect(code).not.toMatch(/solid-|supabase|opencv\.js/i)
  expect(code.length).toBeLessThan(150_000)
  await inChromium(await serveFolder('dist'), '', expectExampleToWork)
})

test("the example works in Vite's development server", async () => {
  const server = await createServer({
    ...vite(),
    optimizeDeps: { entries: 'index.html' },
    server: { ...LOOPBACK, watch: null },
  })
  await inChromium(await server.listen(), '', expectExampleToWork)
})

test('a dialog that opens out of reach comes to the finger, and the page keeps its styles', async () => {
  const dialog = `<style>@media (width > 600px) { dialog { margin: 0; width: 200px } }</style>
    <dialog>Hello</dialog>
    <script>addEventListener('click', () => document.querySelector('dialog').showModal(), { once: true })</script>`
  project.write('corner.html', pageWith(importMap + dialog))
  await inChromium(await serveFolder('.'), 'corner.html', async (page) => {
    const styles = () =>
      page.evaluate(() => [
        ...[...document.styleSheets].flatMap(({ cssRules }) => [...cssRules].map((rule) => rule.cssText)),
        ...[document.documentElement, document.body].map((root) => root.getAttribute('style')),
      ])
    const before = await styles()
    const corner = () => page.locator('dialog').evaluate((dialog) => dialog.getBoundingClientRect().toJSON())
    await expect.poll(async () => (await corner()).y, { timeout: 200_000 }).toBeGreaterThan(300)
    await expect(page.getByRole('button', { name: 'Put the page back' })).toBeVisible()
    expect(await styles()).toEqual(before)
    await page.locator('#stop').dispatchEvent('click')
    expect(await corner()).toMatchObject({ x: 0, y: 0 })
  })
})

test('a start that fails says why, and leaves no worker or camera running', async () => {
  project.write('blank.html', importMap)
  await inChromium(await serveFolder('.'), 'blank.html', async (page) => {
    const failure = (options: string) =>
      page.evaluate(
        `import('screensense').then(({ startTouch }) => startTouch(${options})).catch((error) => error.message)`,
      )
    expect(await failure(`{ profile: '/absent.json' }`)).toMatch(/absent\.json could not be loaded.*404/)
    expect(await failure(`{ profile: new Blob(['{"sensitivity": 5}']) }`)).toMatch(/no calibration/)
    expect(await failure(`{ profile: '/profile.json', workerUrl: '/absent.js' }`)).toMatch(/could not be loaded/)
    expect(await page.evaluate('window.stream?.active ?? false')).toBe(false)
    await expect.poll(() => page.workers().length).toBe(0)
  })
})

const FRAMES = `Array.from({ length: bytes.length / 460800 }, (_, index) =>
  ({ format: 'I420', width: 640, height: 480, data: bytes.subarray(index * 460800, (index + 1) * 460800), timeMs: (index * 1000) / 30 }))`

test('the bare engine finds the tap in Node', () => {
  project.write(
    'in-node.mjs',
    `import { readFileSync } from 'node:fs'
    import { findGestures } from './find-gestures.mjs'
    const bytes = readFileSync('frames.yuv')
    console.log(JSON.stringify(await findGestures(readFileSync('profile.json'), ${FRAMES})))`,
  )
  expect(JSON.parse(project.run(process.execPath, 'in-node.mjs'))).toMatchObject([{ type: 'tap' }])
})

test('the bare engine finds the tap in a worker', async () => {
  // Import maps do not reach into workers.
  project.write(
    'in-worker.js',
    `${engineExample.replace('screensense/engine', '/node_modules/screensense/dist/lib/engine.js')}
    const load = async (path) => new Uint8Array(await (await fetch(path)).arrayBuffer())
    const bytes = await load('/frames.yuv')
    postMessage(await findGestures(await load('/profile.json'), ${FRAMES}))`,
  )
  project.write('empty.html', '')
  await inChromium(await serveFolder('.'), 'empty.html', async (page) => {
    const answer = `new Promise((done, fail) =>
      Object.assign(new Worker('/in-worker.js', { type: 'module' }), { onmessage: ({ data }) => done(data), onerror: fail }))`
    expect(await page.evaluate(answer)).toMatchObject([{ type: 'tap' }])
  })
})

for (const [module, resolution] of [
  ['nodenext', 'nodenext'],
  ['esnext', 'bundler'],
]) {
  test(`the types hold the example, and catch mistakes, under ${resolution} resolution`, () => {
    project.write(
      'typed.mts',
      `${pageExample}
      import { createEngine } from 'screensense/engine'
      // @ts-expect-error
      touch.on('gesture', ({ type }) => type === 'wave')
      // @ts-expect-error
      ;(await createEngine()).process({ format: 'JPEG', width: 640, height: 480, data: new Uint8Array(), timeMs: 0 })`,
    )
    const options = ['--noEmit', '--strict', '--target', 'es2022', '--module', module, '--moduleResolution', resolution]
    expect(
      project.run(process.execPath, join(projectRoot, 'node_modules/typescript/bin/tsc'), ...options, 'typed.mts'),
    ).toBe('')
  })
}
