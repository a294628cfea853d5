import type { Node } from '@babel/types'
import {
  ElementTypes,
  NodeTypes,
  type AttributeNode,
  type DirectiveNode,
  type ElementNode,
  type RootNode,
  type SourceLocation,
  type TemplateChildNode,
} from '@vue/compiler-core'
import { kebab } from '../names'
import type { Source, Span } from '../source'
import type { AppFile } from './app-file'
import { inside, literalOf, parseCode, parseValue, textOf } from './ast'
import { plainText, renamer, Use, type Item, type Syntax } from './use'

type Prop = AttributeNode | DirectiveNode

const spanAt = ({ start, end }: SourceLocation): Span => ({ start: start.offset, end: end.offset })

function expressionAt(source: Source, loc: SourceLocation): Node | undefined {
  const code = source.slice(spanAt(loc))
  // A handler may be statements. What neither reads, such as an entity, holds nothing to edit.
  for (const parse of [parseValue, parseCode]) {
    try {
      return parse(code, loc.start.offset, 'ts')
    } catch {
      continue
    }
  }
  return undefined
}

function valueSpan({ value }: AttributeNode): Span | undefined {
  const quote = Number(/^["']/.test(value?.loc.source ?? ''))
  return value && { start: value.loc.start.offset + quote, end: value.loc.end.offset - quote }
}

const SIGILS: Record<string, string> = { bind: '', model: '', on: '@', slot: '#' }

function toItem(source: Source, prop: Prop, value: Node | undefined): Item | undefined {
  const { start, end } = spanAt(prop.loc)
  const remove = (): void => source.removeAttribute({ start, end })
  const renameAt = (loc: SourceLocation) => (name: string) =>
    source.replace(spanAt(loc), name.replace(/^[@#]/, ''))
  if (prop.type === NodeTypes.ATTRIBUTE) {
    const text = prop.value?.content ?? 'true'
    return { name: kebab(prop.name), start, text, remove, rename: renameAt(prop.nameLoc) }
  }
  const { arg } = prop
  if (!arg && /^(bind|slot)$/.test(prop.name))
    return { name: prop.name === 'slot' ? '#default' : 'v-bind', start, value, remove, rename() {} }
  if (!(prop.name in SIGILS) || arg?.type !== NodeTypes.SIMPLE_EXPRESSION || !arg.isStatic)
    return undefined
  const text = literalOf(value)
  return {
    name: SIGILS[prop.name] + kebab(arg.content),
    start,
    text,
    value,
    remove,
    rename: renameAt(arg.loc),
  }
}

const isSpread = (prop: Prop): boolean =>
  prop.type === NodeTypes.DIRECTIVE && prop.name === 'bind' && !prop.arg

function attributeFor(name: string, value: string): string {
  if (value === 'true') return name
  const text = plainText(value)
  return text === undefined ? `:${name}="${value}"` : `${name}="${text}"`
}

function syntaxOf(source: Source, element: ElementNode, names: Span[]): Syntax {
  return {
    rename: renamer(source, names),
    add(props) {
      // Before a spread, so that what it holds wins.
      const spread = element.props.findIndex(isSpread)
      const last = (spread < 0 ? element.props : element.props.slice(0, spread)).at(-1)
      const at = last?.loc.end.offset ?? element.loc.start.offset + 1 + element.tag.length
      const model = last ?? element.props[0]
      const separator = model ? source.separatorAt(model.loc.start.offset) : ' '
      source.insert(at, props.map((prop) => separator + attributeFor(...prop)).join(''))
      return true
    },
  }
}

/** In the opening tag and in the closing one. */
function nameSpans({ tag, loc, isSelfClosing }: ElementNode): Span[] {
  const starts = isSelfClosing ? [1] : [1, loc.source.lastIndexOf('</') + 2]
  return starts.map((at) => ({
    start: loc.start.offset + at,
    end: loc.start.offset + at + tag.length,
  }))
}

/** Gives the expression of each directive that has one. */
function readProps(file: AppFile, element: ElementNode): Map<Prop, Node | undefined> {
  const values = new Map<Prop, Node | undefined>()
  for (const prop of element.props) {
    const start = prop.loc.start.offset
    if (prop.type === NodeTypes.ATTRIBUTE) {
      file.attributes.push({ name: prop.name, start, value: valueSpan(prop) })
      continue
    }
    const bound = prop.name === 'bind' ? prop.arg?.loc : undefined
    if (bound) file.attributes.push({ name: bound.source, start: bound.start.offset })
    else file.directives.push({ name: prop.name, start })
    const expression = prop.forParseResult?.source ?? (prop.name === 'slot' ? undefined : prop.exp)
    const value = expression && expressionAt(file.source, expression.loc)
    if (value) file.addNodes(value)
    if (value && bound?.source === 'class') file.classValues.add(value)
    values.set(prop, value)
  }
  return values
}

/** The names of a tag, or the one that `<component is>` gives as plain text. */
function namesOf(file: AppFile, element: ElementNode, values: Map<Prop, Node | undefined>): Span[] {
  if (!/^[cC]omponent$/.test(element.tag)) return nameSpans(element)
  const is = element.props.find((prop) => /^(:|v-bind:)?is=/.test(prop.loc.source))
  if (is?.type === NodeTypes.ATTRIBUTE) return is.value ? [valueSpan(is)!] : []
  const value = is && values.get(is)
  if (!value || textOf(value) === undefined) return []
  file.tagNodes.add(value)
  return [inside(value)]
}

export function readTemplate(file: AppFile, root: RootNode): void {
  const { source } = file

  function visit(node: TemplateChildNode, parent: Use | undefined, isInDynamic: boolean): void {
    if (node.type === NodeTypes.INTERPOLATION) {
      const value = expressionAt(source, node.content.loc)
      if (value) file.addNodes(value)
    }
    if (node.type !== NodeTypes.ELEMENT) return
    const values = readProps(file, node)
    const names = namesOf(file, node, values)
    const tag = names[0] && file.tagOf(source.slice(names[0]))
    if (!tag) {
      if (parent && node.tagType === ElementTypes.COMPONENT) parent.holdsOwn = true
      for (const child of node.children) visit(child, parent, isInDynamic || !names.length)
      return
    }

    const use = new Use(tag, spanAt(node.loc), source.text, syntaxOf(source, node, names), parent)
    const slots = node.children
      .flatMap((child) =>
        child.type === NodeTypes.ELEMENT && child.tag === 'template' ? child.props : [],
      )
      .filter((prop) => prop.name === 'slot')
    for (const prop of [...node.props, ...slots]) {
      const taken = prop.type === NodeTypes.DIRECTIVE && prop.name === 'slot' && prop.exp
      const item = toItem(source, prop, taken ? expressionAt(source, taken.loc) : values.get(prop))
      if (item) use.items.push(item)
    }
    use.spreadAt = node.props.find(isSpread)?.loc.start.offset
    use.isInDynamic = isInDynamic
    file.uses.push(use)
    for (const child of node.children) visit(child, use, false)
  }

  for (const child of root.children) visit(child, undefined, false)
}
