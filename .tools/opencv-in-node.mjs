const PACKAGE = '@techstark/opencv-js'
const REQUIRED = '\0required-opencv'

/**
 * To import a CommonJS package, Node first scans its text for exports, which for OpenCV.js doubles the time to load it.
 * This Vite plugin has it required instead, from `base`: the source of an expression that gives a file's address.
 */
export function requireOpenCv(base = 'import.meta.url') {
  return {
    name: 'require-opencv',
    enforce: 'pre',
    resolveId: (id) => (id === PACKAGE ? REQUIRED : null),
    load: (id) =>
      id === REQUIRED
        ? `import { createRequire } from 'node:module'\nexport default createRequire(${base})('${PACKAGE}')`
        : null,
  }
}
