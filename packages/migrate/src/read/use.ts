import type { Node } from '@babel/types'
import { ours, tagOf } from '../names'
import type { Source, Span } from '../source'
import type { Usage } from '../table'

/** A prop, an `@event` or a `#slot` on a tag, named in kebab case. */
export interface Item {
  name: string
  start: number
  /** Its value, where that is plain text, `true` or `false`. */
  text?: string
  /** In a template, its expression, or what a slot takes. */
  value?: Node
  remove(): void
  rename(name: string): void
}

/** How a template, JSX or `h()` is edited. */
export interface Syntax {
  rename(): void
  /** The value is JavaScript. Gives false where there is no safe place for it. */
  add(props: [name: string, value: string][]): boolean
}

/** One of Element's tags in an app. */
export class Use implements Usage {
  readonly items: Item[] = []
  readonly children: Use[] = []
  /** The place of props that are only known at run time. */
  spreadAt: number | undefined
  /** Between it and its parent stands a component that is chosen at run time. */
  isInDynamic = false
  /** A component of the app's own stands right inside it. */
  holdsOwn = false
  /** Why it stays Element's. Empty where it only follows the tag around it. */
  stays: string | undefined

  constructor(
    readonly tag: string,
    readonly span: Span,
    private readonly fileText: string,
    readonly syntax: Syntax,
    readonly parent?: Use,
  ) {
    parent?.children.push(this)
  }

  get code(): string {
    return this.fileText.slice(this.span.start, this.span.end)
  }

  get ancestors(): Use[] {
    return this.parent ? [this.parent, ...this.parent.ancestors] : []
  }

  find(name: string): Item | undefined {
    return this.items.find((item) => item.name === name)
  }

  has(name: string): boolean {
    return this.items.some((item) => item.name === name && item.text !== 'false')
  }

  text(name: string): string | undefined {
    return this.find(name)?.text
  }

  isIn(tag: string): boolean {
    return this.ancestors.some((each) => each.tag === tag)
  }

  holds(tag: string): boolean {
    return this.children.some((child) => child.tag === tag || child.holds(tag))
  }
}

/** The text of `'text'`, and nothing for other JavaScript. */
export const plainText = (value: string): string | undefined => /^'(.*)'$/.exec(value)?.[1]

/** A name that the script gave it stays. */
export const renamer =
  (source: Source, names: Span[]): Syntax['rename'] =>
  () => {
    for (const name of names)
      if (tagOf(source.slice(name))) source.replace(name, ours(source.slice(name)))
  }
