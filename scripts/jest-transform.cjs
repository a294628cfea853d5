// Compiles TypeScript and single-file components for Jest, with exact source maps for coverage.
const { createHash } = require('node:crypto')
const { existsSync, readFileSync } = require('node:fs')
const { createRequire } = require('node:module')
const { join } = require('node:path')
const { pathToFileURL } = require('node:url')
const { transformSync } = require('esbuild')
const { vueHome } = require('./vue/under-test.cjs')

const { compileScript, parse, version } = createRequire(join(vueHome, 'package.json'))(
  'vue/compiler-sfc',
)
exports.compilerVersion = version

function compileComponent(source, filename) {
  const { descriptor, errors } = parse(source, { filename })
  if (errors.length) throw errors[0]
  const { content, map } = compileScript(descriptor, { id: filename, inlineTemplate: true })
  const encoded = Buffer.from(JSON.stringify(map)).toString('base64')
  return `${content}\n//# sourceMappingURL=data:application/json;base64,${encoded}`
}

exports.process = (source, filename) =>
  transformSync(filename.endsWith('.vue') ? compileComponent(source, filename) : source, {
    loader: 'ts',
    format: 'cjs',
    target: 'node20',
    sourcefile: filename,
    sourcemap: 'external',
    define: { 'import.meta.url': JSON.stringify(pathToFileURL(filename)) },
    supported: { 'dynamic-import': false },
  })

const toolchain = version + readFileSync(__filename) + readFileSync(join(__dirname, '../yarn.lock'))
const toolchainHash = createHash('sha1').update(toolchain).digest('hex')

const readIfThere = (path) => (existsSync(path) ? readFileSync(path, 'utf8') : '')

/** The types.ts beside a component, and those of the shared parts that it extends. */
function propTypes(filename) {
  const own = readIfThere(join(filename, '../types.ts'))
  const parts = own.match(/(?<=\/)[\w-]+(?=\/internal')/g) ?? []
  return own + parts.map((id) => readIfThere(join(__dirname, '../packages', id, 'src/types.ts')))
}

// A component's runtime props come from its types, which Jest's own key leaves out.
exports.getCacheKey = (source, filename) =>
  createHash('sha1')
    .update(
      toolchainHash + filename + source + (filename.endsWith('.vue') ? propTypes(filename) : ''),
    )
    .digest('hex')
