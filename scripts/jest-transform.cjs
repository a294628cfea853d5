// Compiles TypeScript and single-file components for Jest, with exact source maps for coverage.
const { transformSync } = require('esbuild')
const { compileScript, parse } = require('vue/compiler-sfc')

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
    supported: { 'dynamic-import': false },
  })
