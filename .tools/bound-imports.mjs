/**
 * Vitest turns each use of an import into a call to a getter, which the compiler cannot see through. This Vite plugin
 * reads each import once instead, in the files that `include` matches. They must have no cycle of imports.
 */
export function bindImportsOnce(include) {
  const bind = (_, names, from, at) =>
    `import * as imported${at} from ${from}; const {${names.replaceAll(' as ', ': ')}} = imported${at};`
  return {
    name: 'bind-imports-once',
    enforce: 'post',
    transform: {
      filter: { id: include },
      // No line moves, so the source map holds.
      handler: (code) => ({ code: code.replace(/^import \{([^}]*)\} from ("[^"]*");/gm, bind), map: null }),
    },
  }
}
