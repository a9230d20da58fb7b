import { chmodSync, readdirSync } from 'node:fs'
import { basename, join } from 'node:path'
import { build } from 'vite'
import { readJson, root } from './project.mjs'

const { dependencies, optionalDependencies } = readJson('package.json')
/** Installed beside the package. Everything else is bundled into it. */
const installed = Object.keys({ ...dependencies, ...optionalDependencies })

const common = { root, configFile: false, publicDir: false, logLevel: 'warn' }
const license = { fileName: 'third-party-licenses.md' }

export async function buildApp() {
  await build({ root, logLevel: 'warn', build: { outDir: 'dist/app', emptyOutDir: true, reportCompressedSize: false, license } })
}

/** Each `*-worker.ts` runs in a thread or a process of its own, so it is an entry beside main.js. */
function workerEntries() {
  const files = readdirSync(join(root, 'src/cli'), { recursive: true }).filter((file) => file.endsWith('-worker.ts'))
  return Object.fromEntries(files.map((file) => [basename(file, '.ts'), join('src/cli', file)]))
}

export async function buildCli() {
  await build({
    ...common,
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
