import type { Node } from '@babel/types'
import type { App } from '../app'
import { lookUp } from '../names'
import type { AppFile } from '../read/app-file'
import { isCall, memberOf, nameOf, parentOf, spanOf, wrapped } from '../read/ast'
import { findAccesses, type Access } from '../read/refs'
import type { Use } from '../read/use'
import type { Source } from '../source'
import { COMPONENTS, listOf, NEEDS_BODY, type Difference } from '../table'
import { closeGaps, isAmong } from './gaps'
import { functionNamed, loosen } from './loosen'

const HEADS = new Set([...COMPONENTS.values()].flatMap(({ partOf }) => listOf(partOf)))

/** Its parts may be written in another file, and could not be kept with it. */
const takesParts = (use: Use): boolean =>
  HEADS.has(use.tag) &&
  (/<slot\b|slots\./.test(use.code) ||
    [use, ...use.children.filter(({ tag }) => /-(menu|group)$/.test(tag))].some(
      (each) => each.holdsOwn,
    ))

const askedOf = (use: Use, { stays }: Difference): string[] =>
  use.items.filter((item) => isAmong(stays, item) && item.text !== 'false').map(({ name }) => name)

/** `table.doLayout()` as a statement of its own, or as all that an arrow function does. */
function layoutCall({ use, member, node }: Access): Node | undefined {
  const call = parentOf(wrapped(node))
  return use.tag === 'table' && member === 'doLayout' && isCall(call) ? call : undefined
}

const isLacking = (access: Access): boolean =>
  !listOf(COMPONENTS.get(access.use.tag)?.members).includes(access.member.replace('$refs.', '')) &&
  !layoutCall(access)

const isPanel = ({ tag }: Use): boolean => tag === 'dialog' || tag === 'drawer'

const needsBody = (use: Use): Use | undefined =>
  NEEDS_BODY.includes(use.tag) ? use : use.children.map(needsBody).find(Boolean)

function reasonToStay(use: Use, accesses: Access[], app: App): string | undefined {
  const difference = COMPONENTS.get(use.tag)
  if (!difference)
    return use.parent?.stays && use.tag.startsWith(use.parent.tag)
      ? ''
      : 'Mortise has no such component'
  const heads = listOf(difference.partOf)
  if (heads.length) {
    const line = [use, ...use.ancestors]
    const nearest = line.find((each) => each.isInDynamic || heads.includes(each.parent?.tag ?? ''))
    if (!nearest?.isInDynamic) return nearest?.parent?.stays === undefined ? undefined : ''
    const isNamed = app.needsEveryTag || heads.some((head) => app.named.has(head))
    return isNamed ? 'The component around it is named at run time' : undefined
  }
  const inner = isPanel(use) && needsBody(use)
  if (inner) return `It holds el-${inner.tag}, which draws into <body>, below a dialog of Mortise`
  if (!difference.stays || takesParts(use)) return undefined
  const members = accesses.filter((each) => each.use === use && isLacking(each))
  const asked = new Set([...askedOf(use, difference), ...members.map(({ member }) => `.${member}`)])
  return asked.size ? `Mortise's has no ${[...asked].join(', ')}` : undefined
}

function move(file: AppFile, use: Use, difference: Difference): void {
  const { source } = file
  const owner = `<el-${use.tag}>`
  use.syntax.rename()
  closeGaps(source, owner, difference, use.items)
  for (const item of use.items) {
    const name = lookUp(difference.renamed, item.name)
    if (name) item.rename(name)
    if (isAmong(difference.stricter, { ...item, name: name ?? item.name })) loosen(file, item)
    if (!isAmong(difference.stays, item)) continue
    if (item.text === 'false') item.remove()
    else source.note(item.start, 'edit', `${owner} ${item.name}`, 'Mortise has none. Do without it')
  }
  function functionOf(prop: string): string | undefined {
    const found = functionNamed(file, nameOf(use.find(prop)?.value) ?? '')
    return found && 'params' in found ? source.slice(spanOf(found)) : undefined
  }
  for (const { when, subject, advice, needsEdit } of difference.checks ?? [])
    if (when(use, functionOf))
      source.note(use.span.start, needsEdit ? 'edit' : 'check', `${owner} ${subject}`, advice)
  if (use.spreadAt !== undefined && (difference.lacks ?? difference.stays))
    source.note(
      use.spreadAt,
      'check',
      `${owner} v-bind`,
      'These props are only known at run time. Compare them with the guide',
    )

  const props = (difference.defaults ?? []).flatMap(({ prop, value, when }): [string, string][] => {
    const written = typeof value === 'string' ? value : value(use)
    return written && !use.find(prop) && (when?.(use) ?? true) ? [[prop, written]] : []
  })
  if (props.length && !use.syntax.add(props))
    source.note(
      use.span.start,
      'edit',
      owner,
      `To act as before, add ${props.map((prop) => prop.join(': ')).join(', ')}`,
    )
}

function keep(source: Source, app: App, use: Use): void {
  app.kept.add(use.tag)
  // In place it would be clipped by a dialog of ours. Teleported, the bridge lifts it above.
  const isInOurs = use.ancestors.some((each) => isPanel(each) && each.stays === undefined)
  if (isInOurs && use.text('teleported') === 'false') use.find('teleported')!.remove()
  if (use.stays) source.note(use.span.start, 'kept', `<el-${use.tag}>`, use.stays)
}

function moveAccess(source: Source, access: Access): void {
  const { use, member, node } = access
  const call = layoutCall(access)
  if (call) {
    const statement = parentOf(call)
    const isInList = /^(BlockStatement|Program)$/.test(parentOf(statement)?.type ?? '')
    if (statement?.type === 'ExpressionStatement' && isInList) source.remove(spanOf(statement))
    else source.replace(spanOf(call), 'undefined')
  } else if (isLacking(access)) {
    const offered = listOf(COMPONENTS.get(use.tag)!.members).join(', ')
    source.note(
      node.end!,
      'edit',
      `<el-${use.tag}> .${member}`,
      `Its ref offers ${offered || 'only $el'}`,
    )
  } else if (member.startsWith('$refs.') && 'object' in node) {
    // What Element has as a ref of its own, such as a scrollbar's `wrapRef`, is offered by name.
    source.replace(
      { start: node.object.end!, end: node.end! },
      source.text[node.object.end!] === '?' && source.text[node.end!] === '.' ? '?' : '',
    )
  }
}

/** Moves each tag, or says why it stays. */
export function rewriteTags(file: AppFile, app: App): void {
  const { source, uses } = file
  const accesses = findAccesses(file)
  for (const use of uses) {
    use.stays = reasonToStay(use, accesses, app)
    if (use.stays === undefined) move(file, use, COMPONENTS.get(use.tag)!)
    else keep(source, app, use)
  }
  for (const access of accesses) if (access.use.stays === undefined) moveAccess(source, access)
  const known = new Set(accesses.map(({ node }) => node))
  for (const node of file.nodes)
    if (memberOf(node)?.name === 'doLayout' && !known.has(node) && app.has('table'))
      source.note(
        node.end!,
        'edit',
        '.doLayout',
        'A moved table has none, and needs none. Remove the call',
      )
}

export function rewriteDirectives({ source, attributes, directives }: AppFile, app: App): void {
  for (const { name, start } of attributes) {
    if (!name.startsWith('element-loading-')) continue
    if (/-(text|background)$/.test(name))
      source.replace({ start, end: start + 'element'.length }, 'mt')
    else source.note(start, 'check', name, 'It does nothing now. Style `.mt-loading` instead')
  }
  for (const { name, start } of directives) {
    if (name === 'popover')
      source.note(start, 'edit', 'v-popover', "Put this into the popover's `reference` slot")
    if (name !== 'infinite-scroll') continue
    app.kept.add(name)
    source.note(start, 'kept', `v-${name}`, 'Mortise has no such directive')
  }
}
