import { resolve } from 'node:path'
import { gzipSync } from 'node:zlib'
import { build, type Rolldown } from 'vite'

/** What some imports add to a Vite app: minified and gzipped bytes of JS and CSS, without Vue. */
export async function sizeOf(
  source: string,
  root = '.',
  { isOnlyAtStart = false } = {},
): Promise<number> {
  const input = resolve(root, 'size-entry.js')
  const { output } = (await build({
    root,
    configFile: false,
    logLevel: 'error',
    plugins: [
      {
        name: 'entry',
        resolveId: (id) => (id === input ? id : null),
        load: (id) => (id === input ? source : null),
      },
    ],
    build: {
      write: false,
      rolldownOptions: { input, external: ['vue'], preserveEntrySignatures: 'strict' },
    },
  })) as Rolldown.RolldownOutput
  const atStart = new Set([output[0].fileName])
  for (const name of atStart) {
    const file = output.find(({ fileName }) => fileName === name)
    if (file?.type === 'chunk') file.imports.forEach((each) => atStart.add(each))
  }
  const counted = output.filter(
    ({ type, fileName }) => !isOnlyAtStart || type === 'asset' || atStart.has(fileName),
  )
  return counted.reduce(
    (sum, file) =>
      sum + gzipSync(file.type === 'chunk' ? file.code : file.source, { level: 9 }).length,
    0,
  )
}

/** The main component of each package, with its styles. */
export const importsOf = (...ids: string[]): string =>
  ids
    .map(
      (id, at) =>
        `export { default as c${at} } from '@mortise/${id}'; import '@mortise/${id}/style'`,
    )
    .join('\n')

export const LOGIN_FORM = importsOf('form', 'form-item', 'input', 'button')
