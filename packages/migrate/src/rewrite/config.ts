// The resolver, the declarations that it generates, and the build's config.
import type { Node } from '@babel/types'
import type { App } from '../app'
import { isElementPath, kebab, RESOLVER, UI } from '../names'
import type { AppFile } from '../read/app-file'
import { calledName, keyOf, nameOf, parentOf, removeEntry, spanOf, textOf } from '../read/ast'
import { counterpartOf } from './imports'
import { statementLike } from './statement'

export function rewriteResolver(file: AppFile, app: App): void {
  const { source, nodes } = file
  const specifier = nodes.find(
    (node) => node.type === 'ImportSpecifier' && nameOf(node.imported) === 'ElementPlusResolver',
  )
  if (specifier?.type !== 'ImportSpecifier') return
  app.hasResolver = true
  if (file.ownNames.has('MortiseResolver')) return
  // The entry imports the whole stylesheet, which also serves what the app imports by name.
  const ours = 'MortiseResolver({ ui: true, importStyle: false })'
  for (const call of nodes.filter((node) => calledName(node) === specifier.local.name)) {
    if (!app.keepsElement) source.replace(spanOf(call), ours)
    else if (parentOf(call)?.type === 'ArrayExpression')
      source.insert(call.start!, `${ours},${source.separatorAt(call.start!)}`)
    else {
      source.insert(call.start!, `[${ours}, `)
      source.insert(call.end!, '].flat()')
    }
  }
  const declaration = parentOf(specifier) as Node & { specifiers: Node[] }
  const statement = statementLike(
    source,
    declaration,
    `import { MortiseResolver } from '${RESOLVER}'`,
  )
  if (!app.keepsElement && declaration.specifiers.length === 1)
    return source.replace(spanOf(declaration), statement)
  source.insert(declaration.start!, statement + source.newline)
  if (!app.keepsElement) removeEntry(source, specifier)
}

/** Lines that the resolver wrote, in a `.d.ts` or in ESLint's list of globals. */
export function rewriteGenerated({ source, nodes, isJson }: AppFile, app: App): void {
  for (const node of nodes) {
    const isKey = isJson && node.type === 'ObjectProperty' && /^El[A-Z]/.test(keyOf(node) ?? '')
    if (!isKey && node.type !== 'TSPropertySignature' && node.type !== 'VariableDeclaration')
      continue
    const code = source.slice(spanOf(node))
    const name = isKey
      ? keyOf(node)
      : /^[\w ]+: (?:UnwrapRef<)?\(?typeof import\(.element-plus[\w/]*.\)\W+(\w+)/.exec(code)?.[1]
    const counterpart = name && counterpartOf(name)
    if (!counterpart || new RegExp(`\\b${counterpart}\\b`).test(source.text)) continue
    const moved = code.replaceAll(name, counterpart).replace(/element-plus[\w/]*/, UI)
    if (!app.kept.has(kebab(name).slice(3))) source.replace(spanOf(node), moved)
    else source.insert(node.start!, moved + (isKey ? ',' : '') + source.separatorAt(node.start!))
  }
}

const isInChunkList = (node: Node): boolean =>
  parentOf(node)?.type === 'ArrayExpression' &&
  keyOf(parentOf(parentOf(parentOf(parentOf(node))))) === 'manualChunks'

/** Paths in a build's config, such as those to prebundle, need the package to be there. */
export function findConfigPaths({ source, nodes }: AppFile, app: App): void {
  const isConfig = /(^|\/)(build|config|vite)\/|config\.[cm]?[jt]s$/.test(source.path)
  if (!isConfig || /(^|\/)src\//.test(source.path)) return
  // A chunk that names a package holds all of it, used or not.
  const chunks = nodes.filter((each) => textOf(each) === 'element-plus' && isInChunkList(each))
  for (const entry of chunks) removeEntry(source, entry)
  const node = nodes.find(
    (each) =>
      each.type === 'StringLiteral' &&
      !chunks.includes(each) &&
      (isElementPath(each.value) || /unplugin-element-plus|@element-plus\/nuxt/.test(each.value)),
  )
  if (!node) return
  app.needsPackage = true
  source.note(
    node.start!,
    'kept',
    textOf(node)!,
    'The build still names Element. Remove that with the package',
  )
}
