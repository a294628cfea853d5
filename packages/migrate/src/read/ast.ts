import { parse, parseExpression, type ParserPlugin } from '@babel/parser'
import { VISITOR_KEYS, type CallExpression, type Node, type ObjectExpression } from '@babel/types'
import type { Source, Span } from '../source'

export const spanOf = (node: Node): Span => ({ start: node.start!, end: node.end! })

/** A string without its quotes. */
export const inside = (node: Node): Span => ({ start: node.start! + 1, end: node.end! - 1 })

function pluginsFor(language: string): ParserPlugin[] {
  const plugins: ParserPlugin[] = ['decorators-legacy', 'deprecatedImportAssert']
  if (language.includes('t')) plugins.push(['typescript', { dts: language === 'd.ts' }])
  // In plain TypeScript, `<T>x` is a cast.
  if (!language.endsWith('ts')) plugins.push('jsx')
  return plugins
}

export const parseCode = (code: string, startIndex: number, language: string): Node =>
  parse(code, {
    sourceType: 'module',
    startIndex,
    startColumn: 0,
    plugins: pluginsFor(language),
    allowReturnOutsideFunction: true,
    allowUndeclaredExports: true,
    attachComment: false,
    // A name that is declared twice stops no edit.
    errorRecovery: true,
  }).program

export const parseValue = (code: string, startIndex: number): Node =>
  parseExpression(code, {
    startIndex,
    startColumn: 0,
    plugins: ['typescript'],
    errorRecovery: true,
  })

// On the node and not in a WeakMap, which is slow to collect with millions of entries.
const PARENT = Symbol('parent')
type Linked = Node & { [PARENT]?: Node }

export const parentOf = (node: Linked | undefined): Node | undefined => node?.[PARENT]

/** The node and all below it, parents first. It makes `parentOf` know them. */
export function nodesOf(root: Node): Node[] {
  const [nodes, waiting] = [[] as Node[], [root]]
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    nodes.push(node)
    for (const key of VISITOR_KEYS[node.type].toReversed()) {
      const value = node[key as keyof Node] as unknown as Linked | (Linked | null)[] | null
      for (const child of Array.isArray(value) ? value.toReversed() : [value]) {
        if (!child) continue
        child[PARENT] = node
        waiting.push(child)
      }
    }
  }
  return nodes
}

const isWrapper = (node: Node | undefined): node is Node & { expression: Node } =>
  /^TS(NonNull|As|Satisfies)Expression$|^TSTypeAssertion$/.test(node?.type ?? '')

/** Without `!`, `as` and the like. */
export const unwrapped = (node: Node): Node => (isWrapper(node) ? unwrapped(node.expression) : node)

/** With them. */
export const wrapped = (node: Node): Node =>
  isWrapper(parentOf(node)) ? wrapped(parentOf(node)!) : node

export function textOf(node: Node | null | undefined): string | undefined {
  if (node?.type === 'StringLiteral') return node.value
  if (node?.type === 'TemplateLiteral' && !node.expressions.length) return node.quasis[0].value.raw
  return undefined
}

/** Plain text, `true` or `false`, as text. */
export const literalOf = (node: Node | null | undefined): string | undefined =>
  node?.type === 'BooleanLiteral' ? String(node.value) : textOf(node)

export const nameOf = (node: Node | null | undefined): string | undefined =>
  node?.type === 'Identifier' ? node.name : undefined

/** `a.b`, `a?.b` and `a['b']`. */
export function memberOf(node: Node | undefined): { object: Node; name?: string } | undefined {
  if (node?.type !== 'MemberExpression' && node?.type !== 'OptionalMemberExpression')
    return undefined
  const name = node.computed ? textOf(node.property) : nameOf(node.property)
  return { object: unwrapped(node.object), name }
}

export const isCall = (node: Node | undefined): node is CallExpression =>
  node?.type === 'CallExpression' || node?.type === 'OptionalCallExpression'

/** `f` for `f()` and for `a.f()`. */
export const calledName = (node: Node | undefined): string | undefined =>
  isCall(node) ? (nameOf(node.callee) ?? memberOf(node.callee)?.name) : undefined

export function keyOf(node: Node | undefined): string | undefined {
  if (node?.type !== 'ObjectProperty' && node?.type !== 'ObjectMethod') return undefined
  return textOf(node.key) ?? (node.computed ? undefined : nameOf(node.key))
}

export const objectIn = (node: Node | undefined): ObjectExpression | undefined =>
  node && unwrapped(node).type === 'ObjectExpression'
    ? (unwrapped(node) as ObjectExpression)
    : undefined

/** Takes an entry out of an object or a list, with its comma. */
export function removeEntry(source: Source, entry: Node): void {
  const comma = /^\s*,/.exec(source.text.slice(entry.end!, entry.end! + 200))?.[0] ?? ''
  // The last of several on one line takes the comma before it, where that stays.
  const before = comma
    ? ''
    : (/, *$/.exec(source.text.slice(Math.max(0, entry.start! - 9), entry.start!))?.[0] ?? '')
  if (before && !source.isEdited(entry.start! - 1))
    source.replace({ start: entry.start! - before.length, end: entry.end! }, '')
  else source.remove({ start: entry.start!, end: entry.end! + comma.length })
}
