// An ESLint rule: no file may reach itself through relative imports, those of types included.
import { existsSync, readFileSync } from 'node:fs'
import { basename, dirname, resolve } from 'node:path'
import ts from 'typescript'

const resolveFrom = (file, name) =>
  name.startsWith('.')
    ? ['.ts', '/index.ts', '']
        .map((ending) => resolve(dirname(file), name + ending))
        .find((path) => /\.(ts|vue)$/.test(path) && existsSync(path))
    : undefined

const importsOf = (file) =>
  ts
    .preProcessFile(readFileSync(file, 'utf8'))
    .importedFiles.flatMap(({ fileName }) => resolveFrom(file, fileName) ?? [])

/** The files on a way from one to another, both included, if there is one. */
function wayBetween(from, to, seen) {
  if (from === to) return [to]
  if (seen.has(from)) return undefined
  seen.add(from)
  for (const next of importsOf(from)) {
    const rest = wayBetween(next, to, seen)
    if (rest) return [from, ...rest]
  }
}

export default {
  meta: { type: 'problem', schema: [] },
  create(context) {
    const { filename } = context
    const seen = new Set()
    function check({ source }) {
      const target = typeof source?.value === 'string' && resolveFrom(filename, source.value)
      const way = target && wayBetween(target, filename, seen)
      if (!way) return
      const names = [filename, ...way].map((file) => basename(file))
      context.report({ node: source, message: `An import circle: ${names.join(' → ')}` })
    }
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
    }
  },
}
