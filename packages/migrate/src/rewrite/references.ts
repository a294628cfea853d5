// Element's names in scripts: components as values, their types, and the services.
import type { Identifier, Node } from '@babel/types'
import type { App } from '../app'
import { elementName, lookUp, ours, serviceOf, tagOf, UI } from '../names'
import type { AppFile } from '../read/app-file'
import { inside, keyOf, memberOf, nameOf, parentOf, spanOf, textOf } from '../read/ast'
import { COMPONENTS, EXPORTS, GLOBALS } from '../table'
import { importH, rewriteCall } from './services'
import { isRegisteredName } from './strings'

/** Element's names that a file needs after the move: under Mortise's name, and as they were. */
export interface Needs {
  moved: Set<string>
  kept: Set<string>
  /** Those whose type is now written out. */
  inlined: Set<string>
}

function isReference(node: Identifier): boolean {
  const parent = parentOf(node)
  if (!parent) return true
  if (/^Import|^ExportSpecifier/.test(parent.type)) return false
  if (parent.type === 'TSQualifiedName') return parent.left === node
  const isName =
    ('property' in parent && parent.property === node) || ('key' in parent && parent.key === node)
  return !isName || ('computed' in parent && !!parent.computed)
}

/** `components: { ElButton }`, whose keys are the tags. */
const isInComponents = (node: Node): boolean =>
  keyOf(parentOf(parentOf(parentOf(node)))) === 'components'

function rename({ source }: AppFile, node: Identifier, keepsBoth = false): void {
  const parent = parentOf(node)
  const [name, span] = [node.name, { start: node.start!, end: node.start! + node.name.length }]
  const isTag = parent?.type === 'ObjectProperty' && isInComponents(node)
  if (isTag && !parent.shorthand && tagOf(keyOf(parent) ?? '')) {
    const key = textOf(parent.key) ? inside(parent.key) : spanOf(parent.key)
    source.replace(key, ours(source.slice(key)))
  }
  if (parent?.type !== 'ObjectProperty' || !parent.shorthand) source.replace(span, ours(name))
  else if (isTag) source.replace(span, keepsBoth ? `${name}, ${ours(name)}` : ours(name))
  else source.replace(span, `${name}: ${ours(name)}`)
}

/** `InstanceType<typeof ElForm>`, which a generic component does not fit. */
function instanceTypeAround(node: Node): Node | undefined {
  const type = parentOf(parentOf(parentOf(node)))
  const fits = parentOf(node)?.type === 'TSTypeQuery' && type?.type === 'TSTypeReference'
  return fits && nameOf(type.typeName) === 'InstanceType' ? type : undefined
}

const importType = ({ source }: AppFile): string =>
  `import(${/from '/.test(source.text) ? `'${UI}'` : `"${UI}"`})`

/** `MenuInstance` and the like, for which Mortise has no name. */
function rewriteInstanceType(file: AppFile, needs: Needs, node: Identifier): void {
  const name = file.imported.get(node.name) ?? ''
  const component = `El${name.replace(/Instance$/, '')}`
  if (
    !name.endsWith('Instance') ||
    lookUp(EXPORTS, name) ||
    parentOf(node)?.type !== 'TSTypeReference'
  )
    return
  const difference = COMPONENTS.get(tagOf(component) ?? '')
  if (!difference || needs.kept.has(component)) return
  needs.inlined.add(name)
  file.source.replace(spanOf(node), `InstanceType<typeof ${importType(file)}.${ours(component)}>`)
}

function rewriteComponent(
  file: AppFile,
  app: App,
  needs: Needs,
  node: Identifier,
  tag: string,
): void {
  const { source } = file
  const [name, difference] = [elementName(tag), COMPONENTS.get(tag)]
  const registers = !file.template && /\.(component|use)\(/.test(source.text)
  const isType = parentOf(node)?.type === 'TSTypeQuery'
  const isPassedOn = !isType && !registers && !isInComponents(node)
  const props = (difference?.defaults ?? []).filter(({ changesValues }) => changesValues)
  const wanted = props.map(({ prop, value }) => `${prop}: ${value}`).join(', ')
  // A form cannot stay, as its items have moved.
  const wouldChangeValues = isPassedOn && props.length > 0 && tag !== 'form'
  if (!difference || wouldChangeValues || (needs.kept.has(name) && !needs.moved.has(name))) {
    needs.kept.add(name)
    if (isType) return
    app.kept.add(tag)
    if (registers) app.registered.add(tag)
    if (!difference) source.note(node.start!, 'kept', name, 'Mortise has no such component')
    else if (wouldChangeValues)
      source.note(
        node.start!,
        'kept',
        name,
        `Its props are given elsewhere, and ${ours(name)} needs ${wanted}`,
      )
    return
  }
  const instanceType = difference.instance && instanceTypeAround(node)
  if (instanceType) {
    needs.inlined.add(name)

    return source.replace(spanOf(instanceType), `${importType(file)}.${difference.instance}`)
  }
  if (node.name === name) rename(file, node, needs.kept.has(name))
  needs.moved.add(name)
  if (registers) app.registersByHand = true
  if (!isPassedOn) return
  if (props.length) {
    source.note(
      node.start!,
      'edit',
      name,
      `Its props are given elsewhere. For the same values, add ${wanted}`,
    )
  } else if (difference.lacks ?? difference.stays ?? difference.defaults)
    source.note(
      node.start!,
      'check',
      name,
      'Its props are given elsewhere. Compare them with the guide',
    )
}

export function rewriteReferences(file: AppFile, app: App): Needs {
  const needs: Needs = { moved: new Set(), kept: new Set(), inlined: new Set() }
  for (const { tag, stays } of file.uses)
    needs[stays === undefined ? 'moved' : 'kept'].add(elementName(tag))

  for (const node of file.nodes) {
    const global =
      memberOf(node)?.name ?? (node.type === 'Identifier' && isReference(node) ? node.name : '')
    const target = lookUp(GLOBALS, global)
    if (target) {
      app.globals.add(global)
      if (app.hasPlugin)
        rewriteCall(file, node, serviceOf(target.replace(/^Mt(\w+).*/, 'El$1'))!, global)
    }
    if (
      node.type === 'StringLiteral' &&
      isRegisteredName(file, node) &&
      COMPONENTS.has(tagOf(node.value) ?? '')
    )
      file.source.replace(inside(node), ours(node.value))
    if (node.type !== 'Identifier' || file.tagNodes.has(node)) continue
    rewriteInstanceType(file, needs, node)
    const name = file.exportOf(node.name) ?? ''
    const [tag, service] = [name.startsWith('El') && tagOf(name), serviceOf(name)]
    if (!(tag || service) || !isReference(node)) continue
    if (tag) rewriteComponent(file, app, needs, node, tag)
    if (!service) continue
    if (node.name === name) rename(file, node)
    rewriteCall(file, node, service)
  }
  importH(file)
  return needs
}
