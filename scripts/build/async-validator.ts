// async-validator exports one class, which holds everything, so no bundler can drop any of it.
// Mortise calls only its checks, a quarter of its size, and the build takes in just those.
import { readFileSync } from 'node:fs'
import type { Plugin } from 'rollup'

/** From the start of one passage to the start of the next that stays, and what takes its place. */
const CUTS: [from: string, to: string, replacement?: string][] = [
  // Its development warning, which tests `process` when it loads.
  ['var warning = ', 'function convertFieldsError('],
  // Filling in a message that is a text. Mortise gives it functions only.
  ["  if (typeof template === 'string') {", '  return template;'],
  // The URL pattern, for which the validator package has a stand-in.
  ['  url: function url(', '  hex: function hex('],
  // The class and its English messages. Rollup then drops what only they used.
  ['function newMessages(', '//# sourceMappingURL', 'export default { validators };\n'],
]

export const onlyAsyncValidatorChecks: Plugin = {
  name: 'only-async-validator-checks',
  load(id) {
    if (!/[\\/]node_modules[\\/]async-validator[\\/]/.test(id)) return null
    return CUTS.reduce(
      (code, [from, to, replacement = '']) => {
        const start = code.indexOf(from)
        const end = code.indexOf(to, start)
        if (start < 0 || end < 0) {
          this.error(`async-validator has changed: no passage runs from "${from}" to "${to}".`)
        }
        return code.slice(0, start) + replacement + code.slice(end)
      },
      readFileSync(id, 'utf8'),
    )
  },
}
