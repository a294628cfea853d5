import type { Values } from '@mortise/validator'
import { isEqual, kindOf } from '../core/data'
import type { ConfigOption, Json } from '../core/types'
import type { Graph, Node } from './graph'
import { alternativesOf, constantOf, isNull, keywordsOf, type Source } from './parts'

const SIGNS: Record<string, string[]> = {
  object: ['properties', 'patternProperties', 'additionalProperties'],
  array: ['items', 'prefixItems'],
  string: ['pattern', 'minLength', 'maxLength', 'format', 'moment'],
  number: ['minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum', 'multipleOf'],
}

/** What the schemas that always apply to a value say together. */
export class Merged {
  private readonly schemas: Values[]

  constructor(
    readonly parts: Source[],
    private readonly graph: Graph,
  ) {
    this.schemas = parts.filter(({ guard }) => guard === undefined).map(keywordsOf)
  }

  all<T>(keyword: string): T[] {
    return this.schemas.map((schema) => schema[keyword] as T).filter((each) => each !== undefined)
  }

  first<T = string>(keyword: string): T | undefined {
    return this.all<T>(keyword)[0]
  }

  /** The tightest of the bounds. Zod gives every integer those of JavaScript, which say nothing. */
  bound(keyword: string): number | undefined {
    const bounds = this.all<number>(keyword).filter(
      (each) => Math.abs(each) < Number.MAX_SAFE_INTEGER,
    )
    return bounds.length ? Math[keyword.startsWith('min') ? 'max' : 'min'](...bounds) : undefined
  }

  fits(value: unknown): boolean {
    return this.parts.every(
      ({ node, guard, isInner }) => isInner || guard !== undefined || this.graph.fits(node, value),
    )
  }

  get nullable(): boolean {
    const others = [...this.all<Node[]>('oneOf'), ...this.all<Node[]>('anyOf')].flat()
    const isNamed =
      this.all<string[]>('type').flat().includes('null') ||
      this.all<Json[]>('enum').flat().includes(null) ||
      others.some((each) => isNull(each, this.graph))
    return isNamed && this.fits(null)
  }

  /** But for `null`. An integer is a number. */
  get types(): string[] {
    const stated = this.all<string[]>('type').map((each) =>
      each.map((type) => (type === 'integer' ? 'number' : type)),
    )
    if (stated.length)
      return [...new Set(stated[0])].filter(
        (type) => type !== 'null' && stated.every((each) => each.includes(type)),
      )
    if (this.options) return [...new Set(this.options.map(({ value }) => kindOf(value)))]
    const hasSign = (type: string): boolean =>
      this.parts.some((part) => SIGNS[type].some((key) => key in keywordsOf(part)))
    return Object.keys(SIGNS).filter(hasSign).slice(0, 1)
  }

  get isInteger(): boolean {
    return this.all<string[]>('type').some(
      (each) => each.includes('integer') && !each.includes('number'),
    )
  }

  /** The values of alternatives that are each a constant or an enum. */
  private listed(branches: Node[]): ConfigOption[] | undefined {
    const lists = branches.map((branch) => {
      const all = this.graph.always(branch)
      const constant = constantOf(branch, this.graph)
      const label = constant && (all.find(({ title }) => title)?.title as string | undefined)
      return ((constant ?? all.find((each) => each.enum)?.enum) as Json[] | undefined)?.map(
        (value) => ({ value, label }),
      )
    })
    return lists.every((each) => !!each) ? lists.flat() : undefined
  }

  private get choices(): Node[][] {
    return this.schemas
      .flatMap((schema) => ['oneOf', 'anyOf'].map((key) => alternativesOf(schema, key, this.graph)))
      .filter(({ length }) => length)
  }

  /** Each set of several alternatives that are more than a list of values. */
  get alternatives(): Node[][] {
    return this.choices.filter((branches) => branches.length > 1 && !this.listed(branches))
  }

  get options(): ConfigOption[] | undefined {
    const lists = [
      ...this.choices.map((branches) => this.listed(branches)).filter((each) => !!each),
      ...[...this.all<Json[]>('enum'), ...this.all<Json>('const').map((each) => [each])].map(
        (values) => values.map((value): ConfigOption => ({ value })),
      ),
    ]
    const met = new Set<string>()
    return lists[0]?.filter(
      ({ value }) =>
        value !== null &&
        met.size < met.add(JSON.stringify(value)).size &&
        lists.slice(1).every((list) => list.some((each) => isEqual(each.value, value))),
    )
  }
}
