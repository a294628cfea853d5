// Where Element types a value as `any`, an app's own types rest on that. It gets the `any` back.
import type { Node } from '@babel/types'
import { camel } from '../names'
import type { AppFile } from '../read/app-file'
import { keyOf, nameOf, nodesOf, spanOf, unwrapped } from '../read/ast'
import type { Item } from '../read/use'

export function functionNamed(file: AppFile, name: string): Node | null | undefined {
  const found = file.nodes.find((node) => 'id' in node && nameOf(node.id) === name)
  return found?.type === 'VariableDeclarator' ? found.init : found
}

const takesAnything = (file: AppFile, handler: Node | null | undefined): boolean =>
  !!handler &&
  'params' in handler &&
  handler.params.every((each) => !/:(?!\s*(any|unknown)\b)/.test(file.source.slice(spanOf(each))))

function cast({ source }: AppFile, node: Node): void {
  const isPlain = /^(Identifier|(Optional)?MemberExpression)$/.test(node.type)
  if (!isPlain) source.insert(node.start!, '(')
  source.insert(node.end!, isPlain ? ' as any' : ') as any')
}

function loosenHandler(file: AppFile, handler: Node): void {
  if (handler.type === 'ArrowFunctionExpression') {
    const [first] = handler.params
    if (first?.type !== 'Identifier') return
    if (first.typeAnnotation) return takesAnything(file, handler) ? undefined : cast(file, handler)
    loosenParameter(file, handler, 0)
  } else if (
    handler.type === 'Identifier' &&
    !takesAnything(file, functionNamed(file, handler.name))
  )
    cast(file, handler)
  else for (const node of nodesOf(handler)) if (nameOf(node) === '$event') cast(file, node)
}

export function loosen(file: AppFile, { name, start, text, value }: Item): void {
  if (!file.isTyped) return
  const shorthand = new RegExp(`^:${name}(?=[\\s/>])`).exec(
    file.source.text.slice(start, start + 80),
  )
  if (shorthand) file.source.insert(start + shorthand[0].length, `="${camel(name)} as any"`)
  if (!value || text !== undefined || unwrapped(value) !== value) return
  if (name.startsWith('@')) loosenHandler(file, value)
  else if (!name.startsWith('#')) cast(file, value)
  else if (
    /^(Identifier|ObjectExpression)$/.test(value.type) &&
    /^\s*["']/.test(file.source.text.slice(value.end!, value.end! + 80))
  )
    file.source.insert(value.end!, ': any')
}

function loosenParameter(file: AppFile, fn: Node | null | undefined, at: number): void {
  const parameter = fn && 'params' in fn ? fn.params[at] : undefined
  if (parameter?.type !== 'Identifier' || parameter.typeAnnotation) return
  const isBare = parameter.start === fn!.start
  file.source.replace(
    spanOf(parameter),
    isBare ? `(${parameter.name}: any)` : `${parameter.name}: any`,
  )
}

/** A validator's value and an upload's response, where only Element's types gave them one. */
export function loosenCallbacks(file: AppFile): void {
  if (!file.isTyped) return
  const hasRuleTypes = [...file.imported.values()].some((name) =>
    /^Form(Rules|ItemRule)$/.test(name),
  )
  for (const node of file.nodes) {
    if (hasRuleTypes && /^(asyncV|v)alidator$/.test(keyOf(node) ?? ''))
      loosenParameter(file, node.type === 'ObjectProperty' ? node.value : node, 1)
    if (
      node.type === 'VariableDeclarator' &&
      /UploadProps\[.onSuccess/.test(file.source.slice(spanOf(node.id)))
    )
      loosenParameter(file, node.init, 0)
  }
}
