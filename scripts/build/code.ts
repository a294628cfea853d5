import { cpSync, readdirSync, rmSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { nodeResolve } from '@rollup/plugin-node-resolve'
import type { Plugin, RollupOptions } from 'rollup'
import esbuild from 'rollup-plugin-esbuild'
import { terser } from 'rollup-plugin-terser'
import vue from 'rollup-plugin-vue'
// Registers TypeScript with the SFC compiler, which otherwise cannot follow imported prop types.
import 'vue/compiler-sfc'
import type { WorkspacePackage } from '../workspace'
import { externalFor, siblingsFrom, type Target } from './target'

export const isProduction = process.env.NODE_ENV === 'production'

export const compile = (): Plugin[] => [
  siblingsFrom((id, entry) => resolve('packages', id, 'src', `${entry}.ts`)),
  nodeResolve({ extensions: ['.ts', '.js'], browser: true }),
  vue() as Plugin,
  esbuild({ target: 'es2022', tsconfig: 'tsconfig.base.json' }),
]

// The pure annotations stay, for the user's bundler to drop what the app does not import, and
// so do those that keep it from following an `import()`.
export const minify = (): Plugin =>
  terser({
    ecma: 2020,
    numWorkers: 1,
    format: { preserve_annotations: true, comments: /@vite-ignore|webpackIgnore/ },
  })

/** The es and cjs builds. Dependencies stay imports, and so does `process.env.NODE_ENV`. */
export function codeConfig({ dir, entries }: WorkspacePackage, target: Target): RollupOptions {
  const prepare: Plugin = {
    name: 'prepare-output',
    renderStart: ({ format }) => {
      if (format !== 'es') return
      rmSync(target.outDir, { recursive: true, force: true })
      // Data that the package publishes, such as a JSON Schema.
      for (const file of readdirSync(join(dir, 'src')).filter((name) => name.endsWith('.json'))) {
        cpSync(join(dir, 'src', file), join(target.outDir, file))
      }
    },
  }
  return {
    input: Object.fromEntries(entries.map((name) => [name, join(dir, 'src', `${name}.ts`)])),
    external: externalFor(target),
    plugins: [...compile(), prepare, isProduction && !target.isReadable && minify()],
    output: (['es', 'cjs'] as const).map((format) => {
      const extension = format === 'es' ? 'js' : 'cjs'
      return {
        format,
        dir: join(target.outDir, format),
        entryFileNames: `[name].${extension}`,
        chunkFileNames: `shared/[name].${extension}`,
        exports: 'named',
        interop: 'auto',
        esModule: true,
        hoistTransitiveImports: false,
        sourcemap: true,
      }
    }),
    onwarn(warning) {
      // An entry may hold types only, and Vue's compiler imports a helper that it then leaves unused.
      const isHarmless = ['EMPTY_BUNDLE', 'UNUSED_EXTERNAL_IMPORT'].includes(warning.code!)
      if (!isHarmless) throw new Error(warning.message)
    },
  }
}
