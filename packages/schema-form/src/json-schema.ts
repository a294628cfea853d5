// An import of its own, since it brings a JSON Schema validator. It needs no Vue.
import type { Locale } from '@mortise/locale'
import type { StandardSchema, Values } from '@mortise/validator'
import { isRecord } from '@mortise/validator/values'
import { checkData, quote, refuse } from './core/error'
import { parseConfig } from './core/parse'
import type { FormConfig } from './core/types'
import { drawProperties, type Drawing } from './json/draw'
import { Merged } from './json/merged'
import { flatten } from './json/parts'
import { toStandardSchema } from './json/verdict'

export interface JsonSchemaForm {
  /** For the `config` of `MtSchemaForm`. */
  config: FormConfig
  /** For its `schema`. It gives the JSON Schema's verdict on all the values, drawn or not. */
  schema: StandardSchema<Values>
  /** What could not be drawn, each by its JSON pointer in the schema. */
  unsupported: { path: string; reason: string }[]
}

export interface JsonSchemaOptions {
  /** The language of the schema's messages. Pass a getter to follow a change. */
  locale?: Locale | (() => Locale | undefined)
}

/** Makes a form of a draft-07 or 2020-12 JSON Schema that describes an object. */
export function fromJsonSchema(root: unknown, { locale }: JsonSchemaOptions = {}): JsonSchemaForm {
  checkData(root)
  if (!isRecord(root)) refuse('#', `a JSON Schema is an object, and this is ${quote(root)}`)
  const draft = `${root.$schema ?? '2020-12'}`
  if (!/draft-0[67]|2019-09|2020-12/.test(draft))
    refuse('#/$schema', `${quote(draft)} is unknown. Use draft-07 or 2020-12`)

  const unsupported = new Map<string, string>()
  const drawing: Drawing = {
    root,
    draft7: draft.includes('draft-0'),
    budget: 50_000,
    nullable: new WeakSet(),
    kept: new WeakSet(),
    report: (at, reason) => unsupported.has(at) || unsupported.set(at, reason),
  }
  const parts = flatten({ schema: root, at: '#', trail: ['#'] }, '', drawing)
  if (!new Merged(parts).types.includes('object'))
    drawing.report('#', 'only an object can be drawn as a form')
  const formItemList = drawProperties(parts, '', true, 0, drawing)

  return {
    // Through JSON, which drops the keys that are undefined.
    config: parseConfig(
      JSON.parse(JSON.stringify({ version: 1, labelPosition: 'top', formItemList })),
    ),
    schema: toStandardSchema(
      formItemList,
      drawing,
      typeof locale === 'function' ? locale : () => locale,
    ),
    unsupported: [...unsupported].map(([path, reason]) => ({ path, reason })),
  }
}
