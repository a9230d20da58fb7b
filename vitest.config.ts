import { availableParallelism } from 'node:os'
import { defineConfig } from 'vitest/config'
import { bindImportsOnce } from './.tools/bound-imports.mjs'
import { requireOpenCv } from './.tools/opencv-in-node.mjs'
import { filesOfSuite } from './.tools/suite.mjs'

const { include, exclude } = filesOfSuite('test')
/** These replace modules, globals or the clock. The rest share processes, and so OpenCV.js and the compiled engine. */
const MOCKING = ['account/', 'input/', 'capture/tracker', 'cli/power-cut', 'cli/desktop-driver']
const mocking = MOCKING.map((start) => include[0].replace('**/', start))

export default defineConfig({
  plugins: [requireOpenCv(JSON.stringify(import.meta.url)), bindImportsOnce(/\/src\/(engine|capture\/rig)\//)],
  test: {
    dir: 'tests',
    // The default leaves a core idle, which is half of a small machine.
    maxWorkers: availableParallelism(),
    testTimeout: 180_000,
    hookTimeout: 180_000,
    projects: [
      { extends: true, test: { name: 'shared', include, exclude: [...exclude, ...mocking], isolate: false } },
      {
        extends: true,
        test: { name: 'apart', include: mocking, exclude },
      },
    ],
  },
})
