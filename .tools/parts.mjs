import { createHash } from 'node:crypto'
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { ensureInstalled } from './install.mjs'
import { root, runNode, say } from './project.mjs'

const SETTINGS = ['package.json', 'package-lock.json', 'tsconfig.json', '.tools/bundles.mjs']
const CORE = ['wasm', 'src/engine', 'src/profile', 'src/capture', 'src/input', ...SETTINGS]

// Imported late: Vite is not there until the dependencies are installed.
const bundle = (name) => async () => (await import('./bundles.mjs'))[name]()

function buildWasm() {
  if (!runNode(['wasm/build.mjs'], { stdio: ['ignore', 2, 2] })) throw new Error('The wasm kernels did not compile.')
}

const PARTS = {
  wasm: {
    inputs: ['wasm', 'src/engine/picture/kernels/covers.ts', 'package-lock.json'],
    output: 'wasm/build',
    build: buildWasm,
  },
  cli: { inputs: [...CORE, 'src/cli', '.tools/opencv-in-node.mjs'], output: 'dist/cli', build: bundle('buildCli') },
  lib: { inputs: [...CORE, '.tools/declarations.mjs'], output: 'dist/lib', build: bundle('buildLibrary') },
  app: {
    inputs: [
      ...CORE,
      'src/account',
      'src/app',
      'public',
      'index.html',
      'vite.config.ts',
      'uno.config.ts',
      '.tools/opencv-wasm.mjs',
    ],
    output: 'dist/app',
    build: bundle('buildApp'),
  },
}

function filesIn(path) {
  const stats = statSync(join(root, path), { throwIfNoEntry: false })
  if (!stats || path === PARTS.wasm.output) return []
  if (!stats.isDirectory()) return [path]
  return readdirSync(join(root, path))
    .sort()
    .flatMap((name) => filesIn(`${path}/${name}`))
}

/** By content, since a checkout or a rebase changes times without changing files. */
function fingerprint(inputs) {
  const hash = createHash('sha256')
  for (const file of inputs.flatMap(filesIn)) hash.update(`${file}\0`).update(readFileSync(join(root, file)))
  return hash.digest('hex')
}

async function buildIfStale(name) {
  const { inputs, output, build } = PARTS[name]
  const stamp = join(root, 'node_modules/.cache/screensense', name)
  const current = fingerprint(inputs)
  if (existsSync(join(root, output)) && existsSync(stamp) && readFileSync(stamp, 'utf8') === current) return
  say(`Building ${output}…`)
  rmSync(stamp, { force: true })
  await build()
  mkdirSync(dirname(stamp), { recursive: true })
  writeFileSync(stamp, current)
}

/** Installs what is missing, and builds the named parts (or all) whose sources have changed. */
export async function ensureBuilt(names = []) {
  const unknown = names.find((name) => !Object.hasOwn(PARTS, name))
  if (unknown) throw new Error(`There is no part called ${unknown}; the parts are ${Object.keys(PARTS).join(', ')}.`)
  ensureInstalled()
  // Every bundle holds the kernels.
  for (const name of new Set(['wasm', ...(names.length ? names : Object.keys(PARTS))])) await buildIfStale(name)
}
