import { chmodSync, readdirSync, rmSync } from 'node:fs'
import { basename, join } from 'node:path'
import { build, createLogger } from 'vite'
import { requireOpenCv } from './opencv-in-node.mjs'
import { readJson, root } from './project.mjs'

const { dependencies, optionalDependencies } = readJson('package.json')
/** Installed beside the package. Everything else is bundled into it. */
const installed = Object.keys({ ...dependencies, ...optionalDependencies })

const logger = createLogger('warn')
/** OpenCV.js names Node's modules in code that a browser never runs, and a slow machine is no news. */
const NOISE = /externalized for browser compatibility.*opencv-js|_TIMINGS/s
const quiet = {
  logLevel: 'warn',
  customLogger: { ...logger, warn: (message, options) => NOISE.test(message) || logger.warn(message, options) },
}
const common = { root, configFile: false, publicDir: false, ...quiet }
const license = { fileName: 'third-party-licenses.md' }

export async function buildApp() {
  await build({
    root,
    ...quiet,
    build: { outDir: 'dist/app', emptyOutDir: true, reportCompressedSize: false, license },
  })
}

/** Each `*-worker.ts` runs in a thread or a process of its own, so it is an entry beside main.js. */
function workerEntries() {
  const files = readdirSync(join(root, 'src/cli'), { recursive: true }).filter((file) => file.endsWith('-worker.ts'))
  return Object.fromEntries(files.map((file) => [basename(file, '.ts'), join('src/cli', file)]))
}

export async function buildCli() {
  await build({
    ...common,
    plugins: [requireOpenCv()],
    ssr: { noExternal: true, external: installed },
    build: {
      ssr: true,
      target: 'node20',
      outDir: 'dist/cli',
      license,
      rolldownOptions: {
        input: { main: 'src/cli/main.ts', ...workerEntries() },
        // Flat, so that every chunk is as far below the package's root as src/cli/package-path.ts is.
        output: { chunkFileNames: '[name]-[hash].js' },
      },
    },
  })
  chmodSync(join(root, 'dist/cli/main.js'), 0o755)
}

const WORKER_URL = 'SCREENSENSE_WORKER_URL'

/**
 * Points the library at the worker.js beside it, in the one form that browsers and bundlers both understand. It is put
 * in last, or this build would take the address for an asset of its own.
 */
const workerBesideLibrary = {
  name: 'worker-beside-library',
  enforce: 'pre',
  resolveId: (id) => (id.endsWith('?worker&url') ? `\0${WORKER_URL}` : null),
  load: (id) => (id === `\0${WORKER_URL}` ? `export default ${WORKER_URL}` : null),
  renderChunk: (code) => code.replaceAll(`= ${WORKER_URL}`, "= new URL('./worker.js', import.meta.url).href"),
}

/** One file that imports nothing, so that it works wherever it is copied. */
function buildStandalone(entry, name, { plugins = [], minify = true, external = [] } = {}) {
  return build({
    ...common,
    plugins,
    build: {
      target: 'es2022',
      outDir: 'dist/lib',
      emptyOutDir: false,
      minify,
      modulePreload: false,
      reportCompressedSize: false,
      chunkSizeWarningLimit: Infinity,
      license: { fileName: `licenses/${name}.md` },
      rolldownOptions: {
        input: entry,
        external,
        preserveEntrySignatures: 'strict',
        output: { entryFileNames: `${name}.js`, codeSplitting: false },
      },
    },
  })
}

export async function buildLibrary() {
  const [page, engine] = ['src/input/library/index.ts', 'src/input/library/engine.ts']
  rmSync(join(root, 'dist/lib'), { recursive: true, force: true })
  await buildStandalone(page, 'index', { plugins: [workerBesideLibrary], minify: false })
  await buildStandalone('src/capture/worker/worker.ts', 'worker')
  await buildStandalone(engine, 'engine')
  // OpenCV.js has a way of its own to start in Node, which a browser bundle leaves out.
  await buildStandalone(engine, 'engine.node', { minify: false, external: installed })
  const { writeDeclarations } = await import('./declarations.mjs')
  writeDeclarations([page, engine], 'dist/lib/types')
}
