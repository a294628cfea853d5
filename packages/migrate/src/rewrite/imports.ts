import type { ExportNamedDeclaration, ImportDeclaration, Node } from '@babel/types'
import type { App } from '../app'
import { isElementPath, kebab, lookUp, ours, serviceOf, tagOf, UI } from '../names'
import type { AppFile } from '../read/app-file'
import {
  calledName,
  inside,
  isCall,
  memberOf,
  nameOf,
  parentOf,
  removeEntry,
  spanOf,
  textOf,
} from '../read/ast'
import type { Source } from '../source'
import { COMPONENTS, EXPORTS, LOCALES } from '../table'
import type { Needs } from './references'
import { statementLike } from './statement'

type Declaration = ImportDeclaration | ExportNamedDeclaration
type Specifier = Declaration['specifiers'][number]

const KEEPS_ALL =
  'From here it brings all of Element into the bundle. Import it from its own package'

export const isElementStyle = (path: string): boolean =>
  isElementPath(path) && /\.s?css$|\/style(\/\w+)?(\.m?js)?$/.test(path)

const isRoot = (path: string): boolean =>
  /^element-plus(\/(es|lib)(\/index(\.m?js)?)?)?$/.test(path)

export const pluginIn = (node: Node): Specifier | undefined =>
  node.type === 'ImportDeclaration' && isRoot(node.source.value)
    ? node.specifiers.find(({ type }) => type === 'ImportDefaultSpecifier')
    : undefined

export function counterpartOf(name: string): string | undefined {
  const isShared = serviceOf(name) ?? COMPONENTS.has(tagOf(name) ?? '')
  return isShared ? ours(name) : lookUp(EXPORTS, name)
}

/** What takes a specifier's place in the import from Mortise, and whether the old one stays. */
function plan(
  file: AppFile,
  app: App,
  needs: Needs,
  each: Specifier,
): { text?: string; stays: boolean } {
  const { source } = file
  if (each.type !== 'ImportSpecifier' && each.type !== 'ExportSpecifier') return { stays: true }
  const isImport = each.type === 'ImportSpecifier'
  const [theirs, local] = isImport ? [each.imported, each.local] : [each.local, each.exported]
  const [name, alias] = [nameOf(theirs) ?? '', source.slice(spanOf(local))]
  const counterpart = counterpartOf(name)
  const prefix = source.text.slice(each.start!, theirs.start!)
  const owner = kebab(name).replace(/^el-|-(instance|props)$/g, '')
  const uses = file.uses.filter(({ tag }) => tag === owner)
  const allStay = uses.length > 0 && uses.every(({ stays }) => stays !== undefined)
  if (!counterpart && needs.inlined.has(name)) return { stays: false }
  if (!counterpart || allStay) {
    if (!counterpart && !tagOf(name))
      source.note(
        each.start!,
        'kept',
        name,
        name === 'dayjs' ? KEEPS_ALL : 'Mortise has no export of that name',
      )
    if (/^form(Item)?ContextKey$|^useForm(Item|Size|Disabled)$/.test(name))
      app.readsFormContext = true
    return { stays: true }
  }
  // Such a name is changed wherever the file has it. Any other keeps its spelling.
  const isRenamed = isImport && alias === name && counterpart === ours(name)
  if (isRenamed && file.ownNames.has(counterpart)) return { stays: needs.kept.has(name) }
  const isUnused =
    needs.inlined.has(name) &&
    (!needs.moved.has(name) ||
      (parentOf(each)?.type === 'ImportDeclaration' &&
        (parentOf(each) as ImportDeclaration).importKind === 'type'))
  const text = isRenamed || counterpart === alias ? counterpart : `${counterpart} as ${alias}`
  return { text: isUnused ? undefined : prefix + text, stays: isRenamed && needs.kept.has(name) }
}

function rewriteDeclaration(file: AppFile, app: App, needs: Needs, node: Declaration): void {
  const { source } = file
  const plugin = pluginIn(node)
  const named = (node.specifiers as Specifier[]).filter((each) => each !== plugin)
  const plans = named.map((each) => ({ each, ...plan(file, app, needs, each) }))
  const staying = plans.filter(({ stays }) => stays).map(({ each }) => source.slice(spanOf(each)))
  const moving = plans.flatMap(({ text }) => text ?? [])
  if (staying.length) app.needsPackage = true
  if (named.some(({ type }) => /Default|Namespace/.test(type))) return keepWhole(source, app, node)
  if (plugin) source.replace(spanOf(plugin), 'Mortise')
  if (!staying.length && moving.length === plans.length) {
    for (const { each, text } of plans) source.replace(spanOf(each), text!)
    return source.replace(inside(node.source!), UI)
  }
  if (staying.length === plans.length && !moving.length && !plugin) return
  const keyword = /^(im|ex)port(\s+type\b)?/.exec(source.slice(spanOf(node)))![0]
  if (!staying.length && !moving.length && !plugin) return source.remove(spanOf(node))

  // The longer list stays where it is, with its lines and comments. The other gets a statement.
  const isOurs = !!plugin || moving.length > staying.length
  for (const { each, text, stays } of plans) {
    if (isOurs && text) source.replace(spanOf(each), text)
    else if (isOurs || !stays) removeEntry(source, each)
  }
  if (isOurs) source.replace(inside(node.source!), UI)
  const [others, from] = isOurs ? [staying, node.source!.value] : [moving, UI]
  if (!others.length) return
  const indent = /[ \t]*$/.exec(source.spaceBefore(node.start!))![0]
  const statement = statementLike(
    source,
    node,
    `${keyword} { ${others.join(', ')} } from '${from}'`,
  )
  source.insert(node.start!, statement + source.newline + indent)
}

function keepWhole(source: Source, app: App, node: Node): void {
  app.needsPackage = true
  const advice =
    "What comes through this import is still Element's. Import by name from @mortise/ui"
  source.note(node.start!, 'kept', source.slice(spanOf(node)).split(/[\r\n]/)[0], advice)
  app.needsEveryStyle = true
}

function rewriteLocale({ source, nodes }: AppFile, app: App, path: Node, language: string): void {
  const declaration = parentOf(path)
  const local =
    declaration?.type === 'ImportDeclaration' ? declaration.specifiers[0]?.local.name : undefined
  const inner = nodes.find(
    (node) => local && memberOf(node)?.name === 'el' && nameOf(memberOf(node)!.object) === local,
  )
  if (inner)
    source.note(
      inner.start!,
      'edit',
      `${local}.el`,
      "Mortise's locales have no `el`. Override their own sections",
    )
  const tag = lookUp(LOCALES, language)
  if (tag) source.replace(inside(path), `${UI}/locale/${tag}`)
  else
    source.note(
      path.start!,
      'edit',
      `The locale ${language}`,
      'Mortise has none. Write one from `@mortise/ui/locale/en`, and pass that',
    )
  if (tag) app.locales.add(language)
  else app.needsPackage = true
}

/** `import { zhCn } from 'element-plus/es/locale'`. */
function rewriteLocaleList(source: Source, app: App, node: ImportDeclaration): boolean {
  const locales = node.specifiers.map((each) => ({
    local: each.local.name,
    language: each.type === 'ImportSpecifier' ? kebab(nameOf(each.imported) ?? '') : '',
  }))
  if (!locales.every(({ language }) => lookUp(LOCALES, language))) return false
  const lines = locales.map(({ local, language }) => {
    app.locales.add(language)
    return statementLike(source, node, `import ${local} from '${UI}/locale/${LOCALES[language]}'`)
  })
  source.replace(spanOf(node), lines.join(source.newline))
  return true
}

export function rewriteImports(file: AppFile, app: App, needs: Needs): void {
  const { source } = file
  for (const node of file.nodes) {
    const path = textOf(node)
    if (node.type === 'ExportSpecifier') rewriteExport(file, node)
    if (!path || !isElementPath(path) || isElementStyle(path)) continue
    const parent = parentOf(node)!
    if (parent?.type === 'TSImportType' && !source.path.endsWith('.d.ts')) app.needsPackage = true
    const isLoaded =
      isCall(parent) && (parent.callee.type === 'Import' || calledName(parent) === 'require')
    if (!isLoaded && !/^(Import|Export\w+)Declaration$/.test(parent?.type)) continue
    const language = /\/locale\/(?:lang\/)?(?!index)([a-z-]+)(\.m?js)?$/.exec(path)?.[1]
    if (language) rewriteLocale(file, app, node, language)
    else if (
      parent.type === 'ImportDeclaration' &&
      /\/locales?(\/index[.\w]*)?$/.test(path) &&
      rewriteLocaleList(source, app, parent)
    )
      continue
    else if (parent.type === 'ImportDeclaration' || parent.type === 'ExportNamedDeclaration')
      rewriteDeclaration(file, app, needs, parent)
    else keepWhole(source, app, parent)
  }
}

/** `export { ElMessage }` keeps its name for the files that import it. */
function rewriteExport(file: AppFile, node: Node & { type: 'ExportSpecifier' }): void {
  const { name } = node.local
  const isReexport = !!(parentOf(node) as ExportNamedDeclaration).source
  if (isReexport || file.imported.get(name) !== name || counterpartOf(name) !== ours(name)) return
  file.source.replace(
    spanOf(node.local),
    ours(name) + (node.exported.start === node.local.start ? ` as ${name}` : ''),
  )
}
