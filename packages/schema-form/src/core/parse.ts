import { defineBuiltInRules, type Values } from '@mortise/validator'
import { isRecord } from '@mortise/validator/values'
import { checkPattern, checkProps, checkRule, checkUrl } from './check-settings'
import { checkKind, checkPath, checkShape, checkTree } from './check-shape'
import { checkAll, checkData, placeOf, quote, refuse } from './error'
import { hasRows, keyOf, listNameOf } from './items'
import { noticesOf, unknownKeys, type Seen } from './notices'
import { FIELD, FORM, isAppType, ITEMS, LIMITS, PARTS, shapeOf, type Shape } from './spec'
import { tidy } from './tidy'
import type { ConfigColumn, ConfigItem, FormConfig, ParseOptions } from './types'

interface Place {
  path: string
  /** The keys of the groups and lists above, with `*` for a row. */
  base: string[]
  depth: number
  /** It, or something above it, has `visible` or is a branch or a map. */
  conditional: boolean
  /** With the key `""`, it stands for the value around it: a row, a branch or a definition. */
  isWhole?: 'row' | 'value'
}

const run = (check: () => unknown): unknown => check()

class Checker {
  private count = 0
  private readonly keys = new Map<string, Place>()
  readonly seen: Seen[] = []

  constructor(
    private readonly config: Values,
    private readonly options: ParseOptions,
    private readonly most: number,
  ) {}

  items(items: unknown[], place: Place): void {
    if (this.count > this.most) return
    if ((this.count += items.length) > this.most)
      refuse(place.path, `the definition has more than ${this.most} items`)
    const deepest = this.config.sparse ? LIMITS.sparseNesting : LIMITS.nesting
    if (place.depth > deepest) refuse(place.path, `items nest deeper than ${deepest} levels`)
    const isWhole = items.length === 1 ? place.isWhole : undefined
    checkAll(items.keys(), (at) =>
      this.item(items[at], { ...place, isWhole, path: placeOf(place.path, at) }),
    )
  }

  item(given: unknown, above: Place): void {
    const { path } = above
    checkKind(given, 'object', path)
    const { type } = given as Values
    const isOwn = typeof type === 'string' && isAppType(type, this.options.controls)
    if (typeof type !== 'string' || !(isOwn || Object.hasOwn(ITEMS, type)))
      refuse(
        placeOf(path, 'type'),
        type === undefined ? 'a type is needed' : `unknown type ${quote(type)}`,
      )
    const shape = isOwn ? FIELD : shapeOf(type)
    checkShape(given, shape, path)

    const item = given as ConfigItem
    const place = { ...above, conditional: above.conditional || item.visible !== undefined }
    const field = [...place.base, ...(shape.key ? keyOf(item) : [])]
    this.seen.push({ item, shape, path, field: shape.rules && field.join('.') })
    checkAll(
      [
        () =>
          (shape.rules || (shape.key && item.key !== undefined)) && this.key(item, shape, place),
        () => this.settings(item, shape, path),
        () => this.inside(item, shape, { ...place, base: field }),
      ],
      run,
    )
  }

  private settings(item: ConfigItem, shape: Shape, path: string): void {
    const { options } = this
    const at = (key: string): string => placeOf(path, key)
    if (shape.rules)
      checkAll((item.rules ?? []).entries(), ([index, rule]) =>
        checkRule(rule, placeOf(at('rules'), index), options),
      )
    if (shape.props && item.props) checkProps(item, at('props'), options)
    if (shape.optionsUrl) checkUrl(item.optionsUrl, at('optionsUrl'), options)
    if (shape.precision && item.precision! > 20) refuse(at('precision'), 'at most 20 decimals')
    if (shape.areaShortcut) {
      checkTree(item.options ?? [], at('options'))
      const name = listNameOf(item)
      if (name && options.lists && !Object.hasOwn(options.lists, name))
        refuse(at('areaShortcut'), `the app gave no list named ${quote(name)}`)
    }
    if (shape.action && item.action !== undefined && !/^\/(?![/\\])\S*$/.test(`${item.action}`))
      refuse(at('action'), 'files go only to a path of the page’s own site, such as "/api/files"')
    if (shape.pattern)
      for (const each of [item.pattern ?? [], item.exceptPatterns ?? []].flat())
        checkPattern(`${each}`, at('pattern'), 'u')
    if (shape.discriminator && item.discriminator)
      checkPath([`${item.discriminator}`], at('discriminator'))
    if (shape.to && !Object.hasOwn(this.config.definitions ?? {}, `${item.to}`))
      refuse(at('to'), `${quote(item.to)} is not among the definitions`)
  }

  private inside(item: ConfigItem, shape: Shape, place: Place): void {
    const below = (parent: string): Place => ({
      base: [...place.base, ...(hasRows(item) ? ['*'] : [])],
      depth: place.depth + 1,
      path: placeOf(parent, 'formItemList'),
      conditional: place.conditional || !!(shape.branches || shape.except),
      isWhole: hasRows(item) ? 'row' : shape.branches ? 'value' : undefined,
    })
    if (shape.formItemList) this.items(item.formItemList!, below(place.path))
    for (const [key, partShape] of Object.entries(PARTS).filter(([key]) => shape[key])) {
      checkAll((item[key] as ConfigColumn[]).entries(), ([at, part]) => {
        const path = placeOf(placeOf(place.path, key), at)
        checkShape(part, partShape, path)
        this.items(part.formItemList, below(path))
      })
    }
  }

  private key(item: ConfigItem, shape: Shape, place: Place): void {
    const path = placeOf(place.path, 'key')
    const parts = keyOf(item)
    // A map and a choice may add to the object around them. A ref must lead somewhere new.
    const mayBeEmpty = shape.to
      ? place.isWhole === 'row'
      : place.isWhole || shape.except || shape.branches
    if (item.key !== '' || !mayBeEmpty) checkPath(parts, path)
    if (parts.includes('*') && !item.literalKey) refuse(path, 'use a list in place of "*"')
    if (!item.literalKey && parts.some((part) => +part > LIMITS.items))
      refuse(path, `an index is at most ${LIMITS.items}`)
    if (place.base.length + parts.length > 32) refuse(path, 'the path has more than 32 parts')
    if (item.type === 'group' || !parts.length) return

    const full = [...place.base, ...parts]
    const first = this.keys.get(full.join('\n'))
    if (first && !(first.conditional && place.conditional)) {
      refuse(
        path,
        `${quote(full.join('.'))} is already the key of ${first.path}. Only items with "visible" may share one`,
      )
    }
    this.keys.set(full.join('\n'), place)
  }
}

/**
 * Gives back a definition that is sound: the same object, or a copy where a setting had to be read
 * as its writer meant it. Throws a `ConfigError` for any other.
 */
export function parseConfig(input: unknown, options: ParseOptions = {}): FormConfig {
  defineBuiltInRules()
  checkData(input)
  if (!isRecord(input))
    refuse('', `a definition is an object with a formItemList, and this is ${quote(input)}`)
  if (input.version !== undefined && input.version !== 1) {
    refuse('version', `${quote(input.version)} is unknown. This release reads version 1`)
  }
  const config = tidy(input, options.controls)
  const { formItemList, definitions, sparse } = config
  const [own, defined] = [LIMITS.items, LIMITS.definedItems].map(
    (most) => new Checker(config, options, most),
  )
  const top = { depth: 0, conditional: false }
  checkAll(
    [
      () => checkShape(config, FORM, ''),
      () =>
        Array.isArray(formItemList) &&
        own.items(formItemList, { ...top, path: 'formItemList', base: [] }),
      ...Object.entries(sparse && isRecord(definitions) ? definitions : {}).map(
        ([name, item]) =>
          () =>
            defined.item(item, {
              ...top,
              path: `definitions.${name}`,
              base: [`#${name}`],
              isWhole: 'value',
            }),
      ),
      () =>
        !sparse &&
        own.seen.some(({ shape }) => shape.to) &&
        refuse('sparse', 'a ref needs a sparse form'),
    ],
    run,
  )
  if (options.onNotice)
    [...unknownKeys(config, FORM, ''), ...noticesOf(own.seen)].forEach((each) =>
      options.onNotice!(each),
    )
  return config as FormConfig
}
