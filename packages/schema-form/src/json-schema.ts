// An import of its own, since it brings a JSON Schema validator. It needs no Vue.
import type { Locale } from '@mortise/locale'
import type { StandardSchema, Values } from '@mortise/validator'
import { isRecord } from '@mortise/validator/values'
import { checkData, quote, refuse } from './core/error'
import { parseConfig } from './core/parse'
import type { FormConfig } from './core/types'
import { arrange, type FieldLook } from './json/arrange'
import { FormDrawing } from './json/draw'
import { Graph } from './json/graph'
import { toJudge } from './json/verdict'

export type { FieldLook }

export interface JsonSchemaForm {
  /** For the `config` of `MtSchemaForm`. */
  config: FormConfig
  /** For its `schema`. It gives the JSON Schema's verdict on all the values, drawn or not. */
  schema: StandardSchema<Values>
  /** What could not be drawn or checked, each by its JSON pointer in the schema. */
  unsupported: { path: string; reason: string }[]
}

export interface JsonSchemaOptions {
  /** The language of the schema's messages. Pass a getter to follow a change. */
  locale?: Locale | (() => Locale | undefined)
  /** The schema to draw, where that is not the whole document: `#/components/schemas/Pet`. */
  pointer?: string
  /** Other documents, by the address or the file name that `$ref` uses. None is ever fetched. */
  documents?: Record<string, unknown>
  /** Order, controls and layout, by the dotted path of a property. `''` is the form itself. */
  ui?: Record<string, FieldLook>
  /** The app's own types of item, where `ui` names one. */
  controls?: Record<string, object>
}

/** Makes a form of a JSON Schema, from draft-04 on or in OpenAPI 3, that describes an object. */
export function fromJsonSchema(root: unknown, options: JsonSchemaOptions = {}): JsonSchemaForm {
  const { locale, ui = {}, controls } = options
  for (const document of [root, ...Object.values(options.documents ?? {})]) checkData(document)
  if (!isRecord(root)) refuse('#', `a JSON Schema is an object, and this is ${quote(root)}`)
  if (/draft-0[0-3]/.test(`${root.$schema}`))
    refuse('#/$schema', `${quote(root.$schema)} is too old. Use draft-04 or later`)
  if (root.openapi && !options.pointer)
    refuse('#', 'this is an OpenAPI document. Name one of its schemas with "pointer"')

  const unsupported = new Map<string, string>()
  const graph = new Graph(
    root,
    options,
    (at, reason) => unsupported.has(at) || unsupported.set(at, reason),
  )
  const { formItemList, definitions } = new FormDrawing(graph).drawForm()
  const drawn = {
    version: 1,
    labelPosition: 'top',
    sparse: true,
    formItemList: arrange(formItemList, ui),
    definitions,
  }
  // Through JSON, which drops the keys that are undefined.
  const config = parseConfig(JSON.parse(JSON.stringify(drawn)), { controls })

  return {
    config,
    schema: toJudge(config, graph, typeof locale === 'function' ? locale : () => locale),
    unsupported: [...unsupported].map(([path, reason]) => ({ path, reason })),
  }
}
