// Tags that an app gives as text. Text may be anything, so it stays, and so do the tags it names.
import type { Node } from '@babel/types'
import type { App } from '../app'
import { tagOf } from '../names'
import type { AppFile } from '../read/app-file'
import { calledName, isCall, keyOf, memberOf, nameOf, parentOf, spanOf, textOf } from '../read/ast'
import { COMPONENTS, listOf } from '../table'

export const isText = ({ type }: Node): boolean =>
  type === 'StringLiteral' || type === 'TemplateElement'

/** The expression that a piece of text is, or is part of. */
export const wholeText = (node: Node): Node =>
  node.type === 'TemplateElement' ? parentOf(node)! : node

/** It is given to `class`, or to the DOM as a class. */
export function isClassName(file: AppFile, text: Node): boolean {
  const call = parentOf(wholeText(text))
  if (isCall(call) && memberOf(memberOf(call.callee)?.object)?.name === 'classList') return true
  if (calledName(call) === 'getElementsByClassName') return true
  for (let node: Node | undefined = text; node; node = parentOf(node)) {
    if (node.type === 'BinaryExpression' && node.operator !== '+') return false
    if (file.classValues.has(node) || /^class(Name)?$/.test(keyOf(node) ?? '')) return true
    if (isCall(node) || node.type.endsWith('Statement')) return false
  }
  return false
}

/** The name in `app.component('el-button', ElButton)`. */
export function isRegisteredName(file: AppFile, node: Node): boolean {
  const call = parentOf(node)
  if (!isCall(call) || calledName(call) !== 'component') return false
  return !!file.tagOf(nameOf(call.arguments[1]) ?? '')
}

/** It is joined to something else. */
function isPiece(node: Node): boolean {
  const parent = parentOf(node)
  if (node.type === 'TemplateElement') return textOf(parent) === undefined
  return parent?.type === 'BinaryExpression' && parent.operator === '+'
}

const isInType = (node: Node): boolean => !!parentOf(node)?.type.startsWith('TS')

export function findNamedTags(file: AppFile, app: App): void {
  if (file.isJson) return
  const found = new Map<string, number>()
  for (const node of file.nodes) {
    if (!isText(node) || file.tagNodes.has(wholeText(node)) || isInType(node)) continue
    const code = file.source.slice(spanOf(node))
    if (!/el-|El/.test(code) || isClassName(file, node) || isRegisteredName(file, node)) continue
    const text = textOf(node) ?? code
    if ((text === 'el-' || text === 'El') && isPiece(node)) {
      app.needsEveryTag = true
      const advice =
        "A name that is put together stays Element's, and all of Element stays in the bundle. Name Mortise's components instead"
      file.source.note(node.start!, 'kept', `${text}…`, advice)
    }
    // Apps name their own icons `el-icon-…`, and test for that prefix.
    const isName = text !== 'el-icon' && !isPiece(node)
    const names = [...(isName ? [text] : []), ...(text.match(/(?<=<)(el-|El)[\w-]+/g) ?? [])]
    for (const tag of names.flatMap((name) => tagOf(name) ?? []))
      if (!found.has(tag)) found.set(tag, node.start!)
  }
  for (const [tag, start] of found) {
    app.named.add(tag)
    app.kept.add(tag)
    const heads = listOf(COMPONENTS.get(tag)?.partOf)
    const isInMoved =
      !heads.some((head) => found.has(head)) && file.uses.some((use) => heads.includes(use.tag))
    if (isInMoved)
      file.source.note(start, 'edit', `'el-${tag}'`, `Inside mt-${heads[0]}, it must be mt-${tag}`)
    else
      file.source.note(
        start,
        'kept',
        `'el-${tag}'`,
        "Text is left as it is, so this names Element's component",
      )
  }
}
