import type { ImportDeclaration, Node } from '@babel/types'
import type { Root } from 'postcss'
import { elementName, tagOf } from '../names'
import type { Source, Span } from '../source'
import { nodesOf } from './ast'
import type { Use } from './use'

/** What a file holds, whatever its kind. Reading it edits nothing. */
export class AppFile {
  /** Of its scripts, and of its template's expressions. */
  readonly nodes: Node[] = []
  readonly imports: ImportDeclaration[] = []
  readonly uses: Use[] = []
  /** Nodes that are a tag's name, which its `Use` renames. */
  readonly tagNodes = new Set<Node>()
  /** Expressions that a template binds to `class`. */
  readonly classValues = new Set<Node>()
  readonly sheets: { root: Root; offset: number }[] = []
  /** A template's plain attributes, with the span of each value. */
  readonly attributes: { name: string; start: number; value?: Span }[] = []
  readonly directives: { name: string; start: number }[] = []
  /** Element's exports, by the names that they have here. */
  readonly imported = new Map<string, string>()
  /** Names that are the app's own, however they start. */
  readonly ownNames = new Set<string>()
  template: Span | undefined

  readonly isTyped: boolean

  constructor(readonly source: Source) {
    this.isTyped = /\.[cm]?tsx?$/.test(source.path) || /<script[^>]*\slang=.?ts/.test(source.text)
  }

  get isJson(): boolean {
    return this.source.path.endsWith('.json')
  }

  /** Element's name for what a script or a template calls `name`. */
  exportOf(name: string): string | undefined {
    return this.imported.get(name) ?? (this.ownNames.has(name) ? undefined : name)
  }

  /** The Element tag that a name stands for. */
  tagOf(name: string): string | undefined {
    const tag = tagOf(name)
    return tagOf(this.exportOf(tag ? elementName(tag) : name) ?? '')
  }

  isInTemplate({ start }: Node): boolean {
    return !!this.template && start! >= this.template.start && start! < this.template.end
  }

  addNodes(root: Node): void {
    for (const node of nodesOf(root)) this.nodes.push(node)
  }
}
