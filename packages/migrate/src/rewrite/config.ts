// The resolver, the declarations that it generates, and the manifests.
import type { Node, ObjectProperty } from '@babel/types'
import type { App } from '../app'
import { BRIDGE, isElementPath, kebab, RESOLVER, UI } from '../names'
import type { AppFile } from '../read/app-file'
import {
  calledName,
  inside,
  keyOf,
  nameOf,
  objectIn,
  parentOf,
  removeEntry,
  spanOf,
  textOf,
} from '../read/ast'
import { counterpartOf, statementLike } from './imports'

const LOWEST_VUE = [3, 5, 2]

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

/** Paths in a build's config, such as those to prebundle, need the package to be there. */
export function findConfigPaths({ source, nodes }: AppFile, app: App): void {
  const isConfig = /(^|\/)(build|config|vite)\/|config\.[cm]?[jt]s$/.test(source.path)
  if (!isConfig || /(^|\/)src\//.test(source.path)) return
  const node = nodes.find(
    (each) =>
      each.type === 'StringLiteral' &&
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

export function rewriteTsconfig({ source, nodes }: AppFile, app: App): void {
  const entry = nodes.find((node) => textOf(node) === 'element-plus/global')
  if (!entry || nodes.some((node) => textOf(node) === UI)) return
  if (app.keepsElement) source.insert(entry.start!, `"${UI}",${source.separatorAt(entry.start!)}`)
  else source.replace(inside(entry), UI)
}

export function dependenciesOf({ source, nodes }: AppFile): ObjectProperty[] {
  if (!/(^|\/)package\.json$/.test(source.path)) return []
  return (objectIn(nodes[0])?.properties ?? [])
    .flatMap((each) =>
      each.type === 'ObjectProperty' && /^(dev|peer)?dependencies$/i.test(keyOf(each)!)
        ? (objectIn(each.value)?.properties ?? [])
        : [],
    )
    .filter((each) => each.type === 'ObjectProperty')
}

function isBelow(range: string, lowest: number[]): boolean {
  const parts = /^[\^~]?(\d+)\.(\d+)\.(\d+)$/.exec(range)?.slice(1).map(Number)
  return (parts?.map((part, at) => part - lowest[at]).find(Boolean) ?? 0) < 0
}

export function rewriteManifest(file: AppFile, app: App): void {
  const { source } = file
  const dependencies = dependenciesOf(file)
  const find = (name: string): ObjectProperty | undefined =>
    dependencies.find((each) => keyOf(each) === name)
  const [element, vue] = [find('element-plus'), find('vue')]
  if (!element) return
  const entries = [BRIDGE, app.hasResolver ? RESOLVER : [], UI]
    .flat()
    .filter((name) => !find(name))
    .map((name) => `"${name}": "^${app.version}"`)
  const separator = `,${source.separatorAt(element.start!)}`
  if (app.keepsElement || app.needsPackage)
    source.insert(element.start!, entries.map((entry) => entry + separator).join(''))
  else if (entries.length) source.replace(spanOf(element), entries.join(separator))
  if (!vue || !isBelow(textOf(vue.value) ?? '', LOWEST_VUE)) return
  source.replace(inside(vue.value), `^${LOWEST_VUE.join('.')}`)
  source.note(
    vue.start!,
    'check',
    'vue',
    `Mortise needs ${LOWEST_VUE.join('.')} or newer, so the range is raised`,
  )
}
