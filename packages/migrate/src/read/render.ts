// Element's tags in JSX and in calls of `h()`.
import type { CallExpression, JSXElement, Node, ObjectExpression } from '@babel/types'
import { camel, kebab } from '../names'
import type { Source } from '../source'
import type { AppFile } from './app-file'
import {
  calledName,
  inside,
  isCall,
  keyOf,
  literalOf,
  nameOf,
  objectIn,
  parentOf,
  removeEntry,
  spanOf,
  textOf,
} from './ast'
import { plainText, renamer, Use, type Item } from './use'

const itemName = (key: string): string =>
  /^on[A-Z]/.test(key) ? `@${kebab(key.slice(2))}` : kebab(key)
const keyName = (name: string): string => camel(name.replace('@', 'on-').replace('#', ''))

export function itemsOf(
  source: Source,
  object: ObjectExpression | undefined,
  toName = itemName,
): Item[] {
  return (object?.properties ?? []).flatMap((property) => {
    const key = keyOf(property)
    if (!key || property.type === 'SpreadElement') return []
    const isShorthand = property.type === 'ObjectProperty' && property.shorthand
    return {
      name: toName(key),
      start: property.start!,
      text: property.type === 'ObjectProperty' ? literalOf(property.value) : undefined,
      remove: () => removeEntry(source, property),
      rename: (name) =>
        source.replace(
          spanOf(property.key),
          keyName(name).replace(/.*:.*/, "'$&'") + (isShorthand ? `: ${key}` : ''),
        ),
    }
  })
}

const slotsOf = (source: Source, node: Node | undefined): Item[] =>
  itemsOf(source, objectIn(node), (key) => `#${kebab(key)}`)

const expressionIn = (node: Node | null | undefined): Node | undefined =>
  node?.type === 'JSXExpressionContainer' ? node.expression : (node ?? undefined)

function readJsx(file: AppFile, node: JSXElement, parent: Use | undefined): Use | undefined {
  const { source } = file
  const { name, attributes } = node.openingElement
  const tag = name.type === 'JSXIdentifier' && file.tagOf(name.name)
  if (!tag) return undefined
  const names = [name, node.closingElement?.name ?? []].flat().map(spanOf)
  const use = new Use(
    tag,
    spanOf(node),
    source.text,
    {
      rename: renamer(source, names),
      add(props) {
        const separator = attributes[0] ? source.separatorAt(attributes[0].start!) : ' '
        for (const [prop, value] of props) {
          const text = plainText(value)
          const written = text === undefined ? `{${value}}` : `"${text}"`
          source.insert(name.end!, `${separator}${camel(prop)}=${written}`)
        }
        return true
      },
    },
    parent,
  )
  for (const attribute of attributes) {
    if (attribute.type === 'JSXSpreadAttribute') {
      use.spreadAt ??= attribute.start!
      continue
    }
    const [key, value] = [source.slice(spanOf(attribute.name)), expressionIn(attribute.value)]
    const { start, end } = spanOf(attribute)
    if (camel(key) === 'vSlots') use.items.push(...slotsOf(source, value))
    use.items.push({
      name: itemName(key.replace(/^v-model:/, '')),
      start,
      text: value ? literalOf(value) : 'true',
      remove: () => source.removeAttribute({ start, end }),
      rename: (to) => source.replace(spanOf(attribute.name), keyName(to)),
    })
  }
  for (const child of node.children) use.items.push(...slotsOf(source, expressionIn(child)))
  return use
}

const IS_CHILDREN = /^(StringLiteral|TemplateLiteral|ArrayExpression|(Arrow)?FunctionExpression)$/

function addToCall(source: Source, call: CallExpression, props: [string, string][]): boolean {
  const [component, second, third] = call.arguments as (Node | undefined)[]
  const entries = props.map(([name, value]) => `${camel(name)}: ${value}`)
  const [object, listed] = [objectIn(second), entries.join(', ')]
  const first = object?.properties[0]
  if (first) {
    const separator = source.separatorAt(first.start!)
    source.insert(first.start!, entries.map((entry) => `${entry},${separator}`).join(''))
  } else if (object) source.insert(object.start! + 1, ` ${listed} `)
  else if (!second || IS_CHILDREN.test(second.type))
    source.insert(component!.end!, `, { ${listed} }`)
  else if (second.type === 'NullLiteral') source.replace(spanOf(second), `{ ${listed} }`)
  // With two arguments, a variable may be the props or the children.
  else if (!third && !/props|attrs/i.test(source.slice(spanOf(second)))) return false
  else {
    source.insert(second.start!, `{ ${listed}, ...`)
    source.insert(second.end!, ' }')
  }
  return true
}

function readCall(file: AppFile, call: CallExpression, parent: Use | undefined): Use | undefined {
  const { source } = file
  const [first, second, third] = call.arguments as (Node | undefined)[]
  const node =
    isCall(first) && calledName(first) === 'resolveComponent' ? first.arguments[0] : first
  const name = node === first ? nameOf(node) : textOf(node)
  const tag = name && file.tagOf(name)
  if (!tag || !node) return undefined
  file.tagNodes.add(node)
  const use = new Use(
    tag,
    spanOf(call),
    source.text,
    {
      rename: renamer(source, [node === first ? spanOf(node) : inside(node)]),
      add: (props) => addToCall(source, call, props),
    },
    parent,
  )
  const props = objectIn(second)
  use.items.push(...itemsOf(source, props), ...slotsOf(source, third))
  const isUnknown = second && second.type !== 'NullLiteral' && !IS_CHILDREN.test(second.type)
  const spread = props
    ? props.properties.find(({ type }) => type === 'SpreadElement')
    : isUnknown && second
  if (spread) use.spreadAt = spread.start!
  return use
}

export function readRenderCalls(file: AppFile): void {
  const uses = new Map<Node | undefined, Use>()
  function around(node: Node | undefined): Use | undefined {
    while (node && !uses.has(node)) node = parentOf(node)
    return uses.get(node)
  }

  for (const node of file.nodes) {
    let use: Use | undefined
    if (node.type === 'JSXElement') use = readJsx(file, node, around(node))
    else if (isCall(node) && /^(h|createVNode)$/.test(calledName(node) ?? ''))
      use = readCall(file, node, around(node))
    else if (node.type === 'JSXAttribute') {
      const [name, start] = [file.source.slice(spanOf(node.name)), node.start!]
      if (name.startsWith('v-')) file.directives.push({ name: name.slice(2), start })
      else file.attributes.push({ name, start })
      if (name === 'class' && node.value) file.classValues.add(node.value)
    }
    if (!use) continue
    uses.set(node, use)
    file.uses.push(use)
  }
}
