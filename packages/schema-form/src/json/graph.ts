// Every draft, and OpenAPI, as one: 2020-12 schemas whose references all lead somewhere.
import { validate, type OutputUnit, type Schema } from '@cfworker/json-schema'
import type { Values } from '@mortise/validator'
import { isRecord } from '@mortise/validator/values'
import { quote, refuse } from '../core/error'
import { Documents, toPointer } from './documents'
import { toModern } from './dialects'
import { toUnicodePattern } from './patterns'

export type Node = Values | boolean
export type Report = (at: string, reason: string) => void

const ONE = [
  'items',
  'contains',
  'additionalProperties',
  'unevaluatedItems',
  'unevaluatedProperties',
  'propertyNames',
  'not',
  'if',
  'then',
  'else',
]
const LISTS = ['allOf', 'anyOf', 'oneOf', 'prefixItems']
const MAPS = ['properties', 'patternProperties', 'dependentSchemas']
const SAME_VALUE = ['allOf', 'anyOf', 'oneOf', 'not', 'if', 'then', 'else']
const TIME = '([01]\\d|2[0-3]):[0-5]\\d(:[0-5]\\d(\\.\\d+)?)?$'
/** These formats ask for an offset, but Pydantic and many servers write them with none. */
const NO_OFFSET = { 'date-time': `^\\d{4}-\\d\\d-\\d\\d[T ]${TIME}`, time: `^${TIME}` }
const MOST_STEPS = 50_000

export class Graph {
  /** By place. A node's `$ref` is such a place. */
  readonly nodes: Record<string, Node> = Object.create(null)
  readonly root: Node
  private readonly documents: Documents
  private readonly places = new Map<Node, string>()
  private readonly due: Values[] = []

  constructor(
    private readonly document: Values,
    { pointer = '#', documents = {} }: { pointer?: string; documents?: Record<string, unknown> },
    readonly report: Report,
  ) {
    this.documents = new Documents(document, documents)
    const start = this.documents.resolve(pointer, this.documents.originOf(document).base)
    if (!isRecord(start)) refuse(pointer, 'there is no schema at this pointer')
    this.root = this.nodeOf(start)
    for (let next; (next = this.due.pop());) this.fill(next)
    const costs = new Map<Node, number>()
    for (const node of this.places.keys()) this.costOf(node, costs)
    for (const node of this.places.keys()) this.readOpenApi(node as Values)
  }

  placeOf(node: Node): string {
    return this.places.get(node) ?? '#'
  }

  /** The node, and those that always apply with it. */
  always(node: Node | undefined): Values[] {
    if (!isRecord(node)) return []
    const inner = [this.nodes[node.$ref as string], ...((node.allOf ?? []) as Node[])]
    return [node, ...inner.flatMap((each) => this.always(each))]
  }

  errorsOf(node: Node, value: unknown): OutputUnit[] {
    return validate(value, node as Schema, '2020-12', this.nodes as Record<string, Schema>, false)
      .errors
  }

  fits(node: Node, value: unknown): boolean {
    return validate(value, node as Schema, '2020-12', this.nodes as Record<string, Schema>).valid
  }

  private nodeOf(schema: unknown): Node {
    if (!isRecord(schema)) return schema !== false
    const { at } = this.documents.originOf(schema)
    if (!this.nodes[at]) {
      this.places.set((this.nodes[at] = {}), at)
      this.due.push(schema)
    }
    return this.nodes[at]
  }

  private targetOf(schema: Values): Node | undefined {
    const keyword = ['$ref', '$dynamicRef', '$recursiveRef'].find(
      (each) => typeof schema[each] === 'string',
    )
    if (!keyword) return
    const { at, base } = this.documents.originOf(schema)
    const reference = schema[keyword] as string
    // A dynamic reference goes to the outermost schema that has its anchor.
    const isDynamic =
      keyword === '$dynamicRef' || (keyword === '$recursiveRef' && this.document.$recursiveAnchor)
    const bases = isDynamic ? [this.documents.originOf(this.document).base, base] : [base]
    const target = bases
      .map((each) => this.documents.resolve(reference, each))
      .find((each) => each !== undefined)
    if (target !== undefined) return this.nodeOf(target)
    this.report(
      `${at}/${keyword}`,
      `${quote(reference)} was not found, so anything passes here. Give its document in "documents"`,
    )
  }

  private fill(schema: Values): void {
    const { at, isOld } = this.documents.originOf(schema)
    const node = Object.assign(this.nodes[at] as Values, toModern(schema, isOld))
    const patternOf = (source: string, keyword: string): string | undefined =>
      toUnicodePattern(source) ??
      void this.report(
        `${at}/${keyword}`,
        `the pattern ${quote(source)} cannot run in JavaScript, and is not checked`,
      )

    for (const key of ONE) if (key in node) node[key] = this.nodeOf(node[key])
    for (const key of LISTS)
      if (key in node) node[key] = (node[key] as unknown[]).map((each) => this.nodeOf(each))
    for (const key of MAPS.filter((each) => each in node)) {
      const entries = Object.entries(node[key] as Values).map(([name, each]) =>
        key === 'patternProperties'
          ? ((source) => [source ?? '', source === undefined || this.nodeOf(each)])(
              patternOf(name, key),
            )
          : [name, this.nodeOf(each)],
      )
      node[key] = Object.fromEntries(entries)
    }
    if (typeof node.pattern === 'string') node.pattern = patternOf(node.pattern, 'pattern')

    if (node.format === 'date-time' || node.format === 'time') {
      const offsetless = { if: { pattern: NO_OFFSET[node.format] }, else: { format: node.format } }
      Object.assign(node, {
        moment: node.format,
        format: undefined,
        allOf: [...((node.allOf ?? []) as Node[]), offsetless],
      })
    }

    const target = this.targetOf(schema)
    if (isRecord(target)) node.$ref = this.placeOf(target)
    else if (target === false) node.not = true
    // OpenAPI's `nullable` beside a reference or alternatives lets `null` past them.
    const composed = ['$ref', 'allOf', 'anyOf', 'oneOf', 'discriminator'].filter(
      (key) => key in node,
    )
    if (schema.nullable !== true || !composed.length) return
    const inner = Object.fromEntries(composed.map((key) => [key, node[key]]))
    for (const key of composed) delete node[key]
    this.places.set((this.nodes[at + toPointer('nullable')] = inner), at + toPointer('nullable'))
    node.anyOf = [inner, { type: 'null' }]
  }

  /** How many schemas one value must pass. References can multiply a small schema without end. */
  private costOf(node: Node | undefined, costs: Map<Node, number>): number {
    if (!isRecord(node)) return 0
    if (costs.get(node) === 0) refuse(this.placeOf(node), 'this schema is defined by itself alone')
    if (costs.has(node)) return costs.get(node)!
    costs.set(node, 0)
    const inner = [
      this.nodes[node.$ref as string],
      ...SAME_VALUE.flatMap((key) => node[key]),
      ...Object.values(node.dependentSchemas ?? {}),
    ]
    const cost = inner.reduce<number>((sum, each) => sum + this.costOf(each as Node, costs), 1)
    if (cost > MOST_STEPS) refuse(this.placeOf(node), 'the references expand to too large a schema')
    costs.set(node, cost)
    return cost
  }

  private readOpenApi(node: Values): void {
    const propertyOf = (owner: Node, name: string): Values[] =>
      this.always(owner).flatMap(({ properties }) =>
        this.always((properties as Record<string, Node> | undefined)?.[name]),
      )
    // The server gives a read-only value, so a new record lacks it.
    node.required &&= (node.required as string[]).filter(
      (name) => !propertyOf(node, name).some(({ readOnly }) => readOnly),
    )

    const { propertyName: name, mapping = {} } = (node.discriminator ?? {}) as {
      propertyName?: string
      mapping?: Values
    }
    for (const branch of name ? ((node.oneOf ?? node.anyOf ?? []) as Values[]) : []) {
      const isNamed = propertyOf(branch, name!).some(
        (each) => 'const' in each || (each.enum as unknown[])?.length === 1,
      )
      if (!branch.$ref || isNamed) continue
      const own = `${branch.$ref}`.split('/').at(-1)
      const names = Object.keys(mapping).filter(
        (key) => `${mapping[key]}`.split('/').at(-1) === own,
      )
      branch.properties = {
        ...(branch.properties as Values),
        [name!]: { enum: names.length ? names : [own] },
      }
    }
  }
}
