// node .tools/test.mjs [--long] [FILTER…]: the Node tests, then the browser tests, then one total.
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, relative } from 'node:path'
import { root, runNode } from './project.mjs'

const isLong = process.argv.includes('--long')
const filters = process.argv.slice(2).filter((argument) => argument !== '--long')
// Both runners' configurations read it.
process.env.SCREENSENSE_SUITE = isLong ? 'long' : 'short'
const folder = mkdtempSync(join(tmpdir(), 'screensense-run-'))
// See tests/support/made-once.ts.
process.env.SCREENSENSE_MADE = folder
const readReport = (path) => (existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : {})

function runVitest() {
  const report = join(folder, 'vitest.json')
  const reporters = ['--reporter=default', '--reporter=json', `--outputFile.json=${report}`]
  const ok = runNode(['node_modules/vitest/vitest.mjs', 'run', '--passWithNoTests', ...reporters, ...filters])
  const tests = (readReport(report).testResults ?? []).flatMap((file) =>
    file.assertionResults.map(({ fullName, status }) => ({
      name: `${relative(root, file.name)}: ${fullName}`,
      outcome: status === 'passed' || status === 'failed' ? status : 'skipped',
    })),
  )
  return { ok, tests }
}

function runPlaywright() {
  const report = join(folder, 'playwright.json')
  const args = [
    'node_modules/@playwright/test/cli.js',
    'test',
    '--pass-with-no-tests',
    '--reporter=list,json',
    ...filters,
  ]
  const ok = runNode(args, { env: { ...process.env, PLAYWRIGHT_JSON_OUTPUT_FILE: report } })
  const specsIn = (suite) => [...(suite.specs ?? []), ...(suite.suites ?? []).flatMap(specsIn)]
  const tests = specsIn(readReport(report)).flatMap(({ file, title, tests }) =>
    tests.map(({ status, annotations }) => ({
      name: [
        `tests/browser/${file}: ${title}`,
        ...annotations.flatMap(({ description }) => (description ? `(${description})` : [])),
      ].join(' '),
      outcome: { expected: 'passed', skipped: 'skipped' }[status] ?? 'failed',
    })),
  )
  return { ok, tests }
}

const runs = [runVitest(), runPlaywright()]
rmSync(folder, { recursive: true })

const tests = runs.flatMap((run) => run.tests)
const [passed, failed, skipped] = ['passed', 'failed', 'skipped'].map((outcome) =>
  tests.filter((test) => test.outcome === outcome),
)
for (const [heading, list] of [
  ['Skipped', skipped],
  ['Failed', failed],
]) {
  if (list.length) console.log(`\n${heading}:\n${list.map(({ name }) => `  ${name}`).join('\n')}`)
}
const skippedInVain = skipped.length > 0 && process.env.SCREENSENSE_SKIP_NOTHING === '1'
if (skippedInVain) console.log('\nSCREENSENSE_SKIP_NOTHING is set, so a skipped test fails the run.')
if (!isLong) console.log('\nThe slow tests are apart: npm run test:long')
console.log(`\n${passed.length} passed, ${failed.length} failed, ${skipped.length} skipped`)
process.exitCode = runs.every(({ ok }) => ok) && tests.length > 0 && !skippedInVain ? 0 : 1
