import type { Values } from '@mortise/validator'
import { isRecord } from '@mortise/validator/values'
import { isEqual } from '../core/data'
import type { ConfigOption, Json } from '../core/types'
import type { Source } from './parts'

export const keywordsOf = ({ schema }: Source): Values => (isRecord(schema) ? schema : {})

/** What the schemas that always apply to a value say together. */
export class Merged {
  private readonly schemas: Values[]

  constructor(readonly parts: Source[]) {
    this.schemas = parts.filter(({ guard }) => guard === undefined).map(keywordsOf)
  }

  all<T>(keyword: string): T[] {
    return this.schemas.map((schema) => schema[keyword] as T).filter((each) => each !== undefined)
  }

  first<T = string>(keyword: string): T | undefined {
    return this.all<T>(keyword)[0]
  }

  /** The tightest of the bounds. */
  bound(keyword: string): number | undefined {
    const bounds = this.all<number>(keyword).filter(Number.isFinite)
    return bounds.length ? Math[keyword.startsWith('min') ? 'max' : 'min'](...bounds) : undefined
  }

  get nullable(): boolean {
    return (
      this.all('nullable').length > 0 ||
      this.all<string[]>('type').flat().includes('null') ||
      this.all<Json[]>('enum').flat().includes(null)
    )
  }

  get types(): string[] {
    const [stated] = this.all<string | string[]>('type')
      .map((each) => [each].flat().filter((type) => type !== 'null'))
      .sort((a, b) => a.length - b.length)
    if (stated) return stated
    return this.parts.some((part) => keywordsOf(part).properties)
      ? ['object']
      : this.first('items')
        ? ['array']
        : []
  }

  get options(): ConfigOption[] | undefined {
    const lists = [
      ...this.all<ConfigOption[]>('choices'),
      ...[...this.all<Json[]>('enum'), ...this.all<Json>('const').map((each) => [each])].map(
        (values) => values.map((value): ConfigOption => ({ value })),
      ),
    ]
    return lists[0]?.filter(
      ({ value }) =>
        value !== null && lists.every((list) => list.some((each) => isEqual(each.value, value))),
    )
  }
}
