import { readFileSync } from 'node:fs'
import { idOf, markerOf } from '../kit/ids'
import { readSamples } from '../kit/samples'

/** The light theme's, which come first in their files. */
function readTokens(): Record<string, string> {
  const css = ['colors', 'scales'].map((name) =>
    readFileSync(`packages/theme/src/${name}.css`, 'utf8'),
  )
  const tokens: Record<string, string> = {}
  for (const [, name, value] of css.join('').matchAll(/(--mt-[\w-]+): (#\w+|[\d.]+rem);/g))
    tokens[name] ??= value
  return tokens
}

/** Mortise's own entries for the annotator. */
export function libraryFiles(): Record<string, string> {
  const entries = readSamples().map(({ name, group, storyId, code }) => ({
    group,
    name,
    platform: 'vue',
    code,
    docs: `?path=/docs/${storyId}--docs`,
    marker: markerOf(name),
    symbols: [{ id: idOf(name), name: `Mortise/${name}` }],
  }))
  return {
    'packages/design-library/src/mortise.ts': `// Written by \`yarn sync\` from the Kit story and the theme. Do not edit.
      import type { Library } from './types'

      export const mortise: Library = ${JSON.stringify({ name: 'Mortise', entries, tokens: readTokens() }, null, 2)}`,
  }
}
