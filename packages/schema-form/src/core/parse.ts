import { defineBuiltInRules, hasRule, type Values } from '@mortise/validator'
import { isRecord, splitPath } from '@mortise/validator/values'
import { checkKind, checkPath, checkShape } from './check-shape'
import { checkData, placeOf, quote, refuse } from './error'
import { declaredProps } from './items'
import { placeholdersOf } from './request'
import { CODE_KEYS, COLUMN, FORM, ITEMS, LIMITS, PROPS, RULE, shapeOf } from './spec'
import type { ConfigItem, FormConfig, ParseOptions } from './types'

/** Refused even where a control declares it. */
const NEVER = /^on[^a-z]|(HTML|Html|html)$|^(is|ref|key|style|srcdoc|modelValue)$/

interface Place {
  path: string
  /** The keys of the groups and lists above, with `*` for a row. */
  base: string[]
  depth: number
  /** It, or something above it, has `visible`. */
  conditional: boolean
}

class Checker {
  private count = 0
  private readonly keys = new Map<string, Place>()

  constructor(private readonly options: ParseOptions) {}

  items(items: unknown[], place: Place): void {
    if ((this.count += items.length) > LIMITS.items)
      refuse(place.path, `the definition has more than ${LIMITS.items} items`)
    if (place.depth > LIMITS.nesting)
      refuse(place.path, `items nest deeper than ${LIMITS.nesting} levels`)
    items.forEach((item, at) =>
      this.item(item, { ...place, path: placeOf(place.path, at) }, items.length === 1),
    )
  }

  private item(given: unknown, above: Place, alone: boolean): void {
    const { path } = above
    checkKind(given, 'object', path)
    const { type } = given as Values
    const known =
      typeof type === 'string' &&
      [ITEMS, this.options.controls ?? {}].some((types) => Object.hasOwn(types, type))
    if (!known)
      refuse(
        placeOf(path, 'type'),
        type === undefined ? 'a type is needed' : `unknown type ${quote(type)}`,
      )
    const shape = shapeOf(type)
    checkShape(given, shape, path)

    const item = given as ConfigItem
    const place = { ...above, conditional: above.conditional || item.visible !== undefined }
    if (shape.value || (shape.key && item.key !== undefined)) this.key(item, place, alone)
    if (shape.rules)
      item.rules?.forEach((rule, at) => this.rule(rule, placeOf(placeOf(path, 'rules'), at)))
    if (shape.props && item.props) this.props(item, placeOf(path, 'props'))
    if (shape.optionsUrl) this.url(item.optionsUrl, placeOf(path, 'optionsUrl'))
    if (shape.precision && item.precision! > 20)
      refuse(placeOf(path, 'precision'), 'at most 20 decimals')

    const base = [
      ...place.base,
      ...(shape.key ? splitPath(item.key) : []),
      ...(type === 'list' ? ['*'] : []),
    ]
    const below = (parent: string): Place => ({
      ...place,
      base,
      depth: place.depth + 1,
      path: placeOf(parent, 'formItemList'),
    })
    if (shape.formItemList) this.items(item.formItemList!, below(path))
    if (!shape.columns) return
    item.columns!.forEach((column, at) => {
      const columnPath = placeOf(placeOf(path, 'columns'), at)
      checkShape(column, COLUMN, columnPath)
      this.items(column.formItemList, below(columnPath))
    })
  }

  private key({ key, type }: ConfigItem, place: Place, alone: boolean): void {
    const path = placeOf(place.path, 'key')
    const parts = splitPath(key)
    // The only item of a list may stand for the row itself.
    if (key !== '' || !alone || place.base.at(-1) !== '*') checkPath(key ?? '', path)
    if (parts.includes('*')) refuse(path, 'use a list in place of "*"')
    if (parts.some((part) => +part > LIMITS.items))
      refuse(path, `an index is at most ${LIMITS.items}`)
    if (place.base.length + parts.length > 32) refuse(path, 'the path has more than 32 parts')
    if (type === 'group') return

    const full = [...place.base, ...parts].join('.')
    const first = this.keys.get(full)
    if (first && !(first.conditional && place.conditional)) {
      refuse(
        path,
        `${quote(full)} is already the key of ${first.path}. Only items with "visible" may share one`,
      )
    }
    this.keys.set(full, place)
  }

  private rule(given: unknown, path: string): void {
    const rule = typeof given === 'string' ? { type: given } : given
    if (isRecord(rule) && 'sql' in rule) {
      refuse(
        placeOf(path, 'sql'),
        'SQL is never run. Use a remote rule, such as { "remote": "/names/check" }',
      )
    }
    checkShape(rule, RULE, path)
    const code = CODE_KEYS.find((key) => key in rule)
    if (code)
      refuse(
        placeOf(path, code),
        'not allowed in a definition. Use a named rule, a remote rule or nested keys',
      )

    const { type, pattern, remote, params } = rule as Record<string, string | undefined>
    if (type !== undefined && !hasRule(type, this.options.scope)) {
      refuse(given === rule ? placeOf(path, 'type') : path, `unknown rule ${quote(type)}`)
    }
    const field = (params as Values | undefined)?.field
    if (type === 'equals' || field !== undefined)
      checkPath(typeof field === 'string' ? field : '', placeOf(path, 'params.field'))
    this.url(remote, placeOf(path, 'remote'))
    if (pattern === undefined) return
    if (pattern.length > LIMITS.pattern)
      refuse(placeOf(path, 'pattern'), `longer than ${LIMITS.pattern} characters`)
    try {
      new RegExp(pattern)
    } catch (error) {
      refuse(placeOf(path, 'pattern'), (error as Error).message)
    }
  }

  private props({ type, props }: ConfigItem, path: string): void {
    const builtIn = Object.hasOwn(PROPS, type) ? PROPS[type] : undefined
    const allowed = builtIn ? Object.keys(builtIn) : declaredProps(this.options.controls![type])
    for (const [name, value] of Object.entries(props!)) {
      if (NEVER.test(name) || !allowed.includes(name)) {
        refuse(
          placeOf(path, name),
          `not allowed. ${quote(type)} takes ${allowed.join(', ') || 'no props'}`,
        )
      }
      if (builtIn) checkKind(value, builtIn[name], placeOf(path, name))
    }
  }

  private url(url: string | undefined, path: string): void {
    if (url === undefined) return
    if (!url) refuse(path, 'an address is needed')
    if (this.options.requests === false)
      refuse(path, 'needs a "request" function, and none was given')
    for (const field of placeholdersOf(url)) checkPath(field, path)
  }
}

/** Gives back a definition that is sound, unchanged. Throws a `ConfigError` for any other. */
export function parseConfig(input: unknown, options: ParseOptions = {}): FormConfig {
  defineBuiltInRules()
  checkData(input)
  if (!isRecord(input))
    refuse('', `a definition is an object with a formItemList, and this is ${quote(input)}`)
  if (input.version !== undefined && input.version !== 1) {
    refuse('version', `${quote(input.version)} is unknown. This release reads version 1`)
  }
  checkShape(input, FORM, '')
  new Checker(options).items(input.formItemList as unknown[], {
    path: 'formItemList',
    base: [],
    depth: 0,
    conditional: false,
  })
  return input as FormConfig
}
