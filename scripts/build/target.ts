import type { Plugin } from 'rollup'
import { SCOPE } from '../workspace'

export interface Target {
  outDir: string
  /** The workspace's other packages are part of the output, and not imports. */
  inline?: boolean
  /** It is not minified, even in production. */
  isReadable?: boolean
}

export const isBareImport = (id: string): boolean => /^[@a-z]/.test(id) && !/^[a-z]:[\\/]/.test(id)

export const externalFor =
  ({ inline }: Target) =>
  (id: string): boolean =>
    isBareImport(id) && !(inline && id.startsWith(`${SCOPE}/`))

/** Finds an inlined package's entry, so that no build depends on the output of another. */
export const siblingsFrom = (file: (id: string, entry: string) => string): Plugin => ({
  name: 'siblings',
  resolveId(name) {
    const [scope, id, ...entry] = name.split('/')
    return scope === SCOPE
      ? { id: file(id, entry.join('/') || 'index'), moduleSideEffects: false }
      : null
  },
})
