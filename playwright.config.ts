import { availableParallelism } from 'node:os'
import { defineConfig } from '@playwright/test'
import { launchOptions } from './tests/support/chromium'
import { filesOfSuite } from './.tools/suite.mjs'

const { include, exclude } = filesOfSuite('spec')

export default defineConfig({
  testDir: 'tests/browser',
  testMatch: include,
  testIgnore: exclude,
  globalSetup: './tests/support/browser-setup.ts',
  // A test keeps about one core busy.
  workers: Math.min(availableParallelism(), 4),
  timeout: 300_000,
  expect: { timeout: 60_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  use: {
    // Set by the global setup; each worker reads this file again after it.
    baseURL: process.env.SCREENSENSE_URL,
    viewport: { width: 1440, height: 900 },
    launchOptions: launchOptions(),
    // It would fetch the whole app in every test, and answer requests that some tests hold up.
    serviceWorkers: 'block',
    // With no GPU, drawing fades takes a fifth of a test's time. The journey, and the tests of motion, turn them on.
    reducedMotion: 'reduce',
  },
})
