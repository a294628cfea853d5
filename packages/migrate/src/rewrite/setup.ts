// Where an app starts: its plugin and its stylesheets.
import { posix } from 'node:path'
import type { CallExpression, ImportDeclaration, Node } from '@babel/types'
import type { App } from '../app'
import { BRIDGE, kebab, UI } from '../names'
import type { AppFile } from '../read/app-file'
import { calledName, isCall, nameOf, objectIn, parentOf, spanOf } from '../read/ast'
import { itemsOf } from '../read/render'
import { COMPONENTS } from '../table'
import { closeGaps } from './gaps'
import { isElementStyle, pluginIn } from './imports'
import { LEFTOVERS, leftoversOf } from './leftovers'
import { statementLike } from './statement'

const OUR_STYLES = [`${UI}/style.css`, `${BRIDGE}/style.css`]

interface Start {
  file: AppFile
  /** It gives the app, so a `.use()` can follow it. */
  call: CallExpression
}

const imports = (app: App, test: (path: string) => boolean): boolean =>
  app.files.some((file) => file.imports.some(({ source }) => test(source.value)))

/** Renames the plugin. Gives the calls that install it. */
export function rewritePlugin(file: AppFile): Start[] {
  const name = file.imports
    .map(pluginIn)
    .map((each) => each && 'local' in each && each.local)
    .find(Boolean)
  if (!name) return []
  return file.nodes.flatMap((node) => {
    const call = parentOf(node)
    if (node === name || nameOf(node) !== name.name) return []
    file.source.replace(spanOf(node), 'Mortise')
    if (!isCall(call) || calledName(call) !== 'use') return []
    const options = itemsOf(file.source, objectIn(call.arguments[1]), kebab)
    closeGaps(file.source, 'The plugin’s', COMPONENTS.get('config-provider')!, options)
    return { file, call }
  })
}

const isTest = (path: string): boolean =>
  /(^|\/)(tests?|__tests__|\.storybook)\/|\.(spec|test)\./.test(path)

/** A dialog service may create an app too, so a `main` goes first, and then the shallowest. */
function findEntries(app: App): Start[] {
  const starts = app.files
    .filter(({ source }) => !isTest(source.path))
    .flatMap((file) => {
      const call = file.nodes.find((node) => /^create(SSR)?App$/.test(calledName(node) ?? ''))
      return isCall(call) ? { file, call } : []
    })
  const depth = ({ file }: Start): number => file.source.path.split('/').length
  const mains = starts.filter(({ file }) => /(^|\/)main\.\w+$/.test(file.source.path))
  return mains.length ? mains : starts.sort((a, b) => depth(a) - depth(b)).slice(0, 1)
}

function addImports(
  { source }: AppFile,
  model: Node | undefined,
  at: number,
  codes: string[],
): void {
  // The comments right above a statement belong to it.
  const comments = /(?<=[\r\n])(\/\/.*\r?\n)+$/.exec(source.text.slice(0, at))?.[0] ?? ''
  source.insert(
    at - comments.length,
    codes.map((code) => statementLike(source, model, code) + source.newline).join(''),
  )
}

/** The imports that take the place of one of Element's stylesheets. */
function stylesFor(app: App, path: string): string[] {
  const tag =
    /\/components\/([\w-]+)\/style|\/el-([\w-]+)\.css$|\/src\/(?!index|base)([\w-]+)\.scss$/
      .exec(path)
      ?.slice(1)
      .find(Boolean)
  if (app.needsEveryTag || app.needsEveryStyle || /\/display\.s?css$/.test(path)) return [path]
  const needed = new Set([...app.kept, ...app.styled])
  if (tag) return needed.has(tag) ? [path] : []
  if (!/(dist|theme-chalk)\/index\.css$/.test(path)) return app.keepsElement ? [path] : []
  return [...needed].sort().map((each) => `element-plus/es/components/${each}/style/css`)
}

const isWholeSheet = ({ source }: ImportDeclaration): boolean =>
  isElementStyle(source.value) && /\/index\.s?css$/.test(source.value)

function rewriteStyleImports(app: App, starts: Start[]): void {
  const hasOurs = imports(app, (path) => OUR_STYLES.includes(path))
  for (const file of app.files) {
    const { source } = file
    for (const node of file.imports.filter(({ source }) => isElementStyle(source.value))) {
      const staying = stylesFor(app, node.source.value)
      const paths = [...staying, ...(isWholeSheet(node) && !hasOurs ? OUR_STYLES : [])]
      if (staying.length) app.needsPackage = true
      if (!paths.length) source.remove(spanOf(node))
      else if (paths.join() !== node.source.value) {
        const lines = paths.map((path) => statementLike(source, node, `import '${path}'`))
        source.replace(spanOf(node), lines.join(source.newline))
      }
    }
  }
  if (hasOurs || app.files.some((file) => file.imports.some(isWholeSheet))) return
  // First of all, so that the app's own CSS comes later and wins.
  for (const { file, call } of starts) {
    const [first] = file.imports
    addImports(
      file,
      first,
      (first ?? statementAround(call)).start!,
      OUR_STYLES.map((path) => `import '${path}'`),
    )
  }
}

function statementAround(node: Node): Node {
  const parent = parentOf(node)!
  return parent.type === 'Program' ? node : statementAround(parent)
}

function addLeftovers(app: App, { file, call }: Start): void {
  const { source, isTyped } = file
  const code = leftoversOf(app, isTyped)
  if (!code) return
  const path = posix.join(posix.dirname(source.path), `${LEFTOVERS}.${isTyped ? 'ts' : 'js'}`)
  app.added.set(path, code.replaceAll('\n', source.newline))
  const last = file.imports.at(-1)
  const at = (last ?? statementAround(call)).start!
  addImports(file, last, at, [`import elementPlusLeftovers from './${LEFTOVERS}'`])
  source.insert(call.end!, '.use(elementPlusLeftovers)')
}

/** Gives false where the app's start is not in the folder. */
export function rewriteSetup(app: App, plugins: Start[]): boolean {
  const own = plugins.filter(({ file }) => !isTest(file.source.path))
  const starts = own.length ? own : findEntries(app)
  rewriteStyleImports(app, own.length ? findEntries(app).concat(own).slice(0, 1) : starts)
  if (!imports(app, (path) => path.endsWith(LEFTOVERS) || path === BRIDGE))
    for (const start of starts) addLeftovers(app, start)
  return starts.length > 0
}
