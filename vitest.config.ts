import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    include: ['tests/**/*.test.ts'],
    // OpenCV.js exports a promise, which the default interop would mistake for the module.
    deps: { interopDefault: false },
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
})
