import type { Values } from '@mortise/validator'
import { LIMITS } from '../core/spec'
import type { ConfigItem, FormConfig, Json } from '../core/types'
import { drawArray } from './draw-array'
import { drawFields, drawKinds } from './draw-choice'
import { drawNumber, drawOptions, drawText } from './draw-controls'
import type { Graph, Node } from './graph'
import { Merged } from './merged'
import { flatten, keywordsOf, type Source } from './parts'
import type { Drawing, Spot } from './spot'

/** Past this depth, or so many items, an object is drawn only once a person adds it. */
const DEEPEST = 4
const MOST_AT_ONCE = 500
const STRUCTURE = [
  'properties',
  'patternProperties',
  'additionalProperties',
  'items',
  'prefixItems',
  'oneOf',
  'anyOf',
]

export class FormDrawing implements Drawing {
  private items = 0
  private most = LIMITS.items
  private readonly names = new Map<string, string>()
  private readonly due: [name: string, sources: Source[], readonly?: boolean][] = []

  constructor(readonly graph: Graph) {}

  count(): void {
    this.items++
  }

  private merge(sources: Source[], { path }: Spot): Merged {
    return new Merged(
      sources.flatMap((source) => flatten(source, path, this.graph)),
      this.graph,
    )
  }

  drawForm(): Pick<FormConfig, 'formItemList' | 'definitions'> {
    const top: Spot = { key: '', path: '', required: true, depth: 0, trail: [] }
    const merged = this.merge([{ node: this.graph.root }], top)
    const { types } = merged
    if (types.length && !types.includes('object'))
      this.graph.report(
        this.graph.placeOf(this.graph.root),
        'only an object can be drawn as a form',
      )
    const formItemList = drawFields(
      merged,
      { ...top, readonly: merged.first<boolean>('readOnly'), trail: [this.identityOf(merged)] },
      this,
    )

    const definitions: Record<string, ConfigItem> = {}
    this.most = this.items + LIMITS.definedItems
    for (const [name, sources, readonly] of this.due) {
      definitions[name] = {
        ...this.drawHere(sources, { ...top, path: '?', required: false, readonly }),
        optional: undefined,
      }
    }
    return { formItemList, definitions: this.due.length ? definitions : undefined }
  }

  /** The same for two values that are drawn alike. Empty for a value with nothing inside it. */
  private identityOf({ parts }: Merged): string {
    const shaping = parts.filter(
      (part) => part.guard === undefined && STRUCTURE.some((key) => key in keywordsOf(part)),
    )
    const isWrapper = (node: Values): boolean =>
      !node.properties &&
      [node.anyOf ?? node.oneOf ?? []].flat().length === 2 &&
      parts.some((part) => [node.anyOf ?? node.oneOf].flat().includes(part.node))
    return shaping
      .filter((part) => !isWrapper(keywordsOf(part)))
      .map(({ node }) => this.graph.placeOf(node))
      .join(' ')
  }

  drawValue(sources: Source[], spot: Spot): ConfigItem {
    const merged = this.merge(sources, spot)
    const identity = this.identityOf(merged)
    const isLarge = spot.depth >= DEEPEST || this.items > MOST_AT_ONCE
    if (!this.holdsObjects(merged) || !(isLarge || spot.trail.includes(identity)))
      return this.drawHere(sources, spot)

    const key = `${spot.readonly} ${identity}`
    if (!this.names.has(key)) {
      const name = `${identity.split(' ')[0].split('/').at(-1)!.replace(/\W/g, '') || 'self'}${this.names.size + 1}`
      this.names.set(key, name)
      this.due.push([name, sources.filter(({ guard }) => guard === undefined), spot.readonly])
    }
    this.count()
    return {
      ...this.commonOf(merged, spot),
      type: 'ref',
      to: this.names.get(key),
      required: spot.required || undefined,
      value: undefined,
    }
  }

  /** Whether drawing it leads to further schemas that hold others. */
  private holdsObjects(merged: Merged, depth = 0): boolean {
    const inner = (node: Node): Merged => this.merge([{ node }], { path: '?' } as Spot)
    if (merged.options) return false
    if (merged.types.includes('object') || merged.first('prefixItems'))
      return !!this.identityOf(merged)
    const next = [...merged.all<Node>('items'), ...merged.alternatives.flat()]
    return depth > 2 || next.some((node) => this.holdsObjects(inner(node), depth + 1))
  }

  private commonOf(merged: Merged, spot: Spot): Omit<ConfigItem, 'type'> {
    // Two properties of one titled type each need a name of their own.
    const [title] = merged.parts
      .filter(({ guard, isShared }) => guard === undefined && (!isShared || !spot.key))
      .flatMap((part) => keywordsOf(part).title ?? [])
    const readonly = spot.readonly || merged.first<boolean>('readOnly') || undefined
    return {
      key: spot.key,
      label: title ?? spot.label,
      hint: merged.first('description'),
      readonly,
      nullable: merged.nullable || undefined,
    }
  }

  drawHere(sources: Source[], above: Spot): ConfigItem {
    const merged = this.merge(sources, above)
    const common = this.commonOf(merged, above)
    const spot = {
      ...above,
      label: common.label as string,
      readonly: common.readonly as boolean,
      trail: [...above.trail, this.identityOf(merged)],
    }
    this.count()
    const item = { ...common, ...this.drawControl(merged, spot) } as ConfigItem

    const isAsked = spot.required === true && !spot.readonly
    const declared = merged.all<Json>('default').find((each) => merged.fits(each))
    const start = isAsked ? this.startOf(item, merged) : undefined
    item.value = declared === undefined ? start : declared
    if (item.type === 'group')
      return { ...item, readonly: undefined, optional: !isAsked || item.nullable }
    // These are never missing, so there is nothing to ask for.
    if (spot.required && !spot.readonly && start === undefined && !item.discriminator)
      item.required = spot.required
    return item
  }

  /** What a required value is, before a person has entered anything. */
  private startOf(item: ConfigItem, merged: Merged): Json | undefined {
    if (item.value !== undefined || merged.nullable) return item.value ?? null
    if (
      item.type === 'list' ||
      item.multiple ||
      item.tuple ||
      (item.type === 'checkbox' && item.options)
    )
      return []
    if (item.type === 'checkbox') return false
    const isObject =
      item.type === 'group' || item.type === 'map' || item.branches?.every(({ kind }) => !kind)
    return isObject ? {} : undefined
  }

  private drawControl(merged: Merged, spot: Spot): Partial<ConfigItem> {
    if (merged.options?.length && merged.options.length <= LIMITS.options)
      return drawOptions(merged, spot)
    const kinds = this.kindsOf(merged, spot)
    const [type] = kinds.map(([each]) => each)
    const isComposed = kinds.length > 1 || type === 'object' || type === 'array'
    if (isComposed && (spot.depth >= LIMITS.sparseNesting - 2 || this.items > this.most * 0.8)) {
      this.graph.report(
        this.graph.placeOf(merged.parts[0].node),
        'the form is too large or too deep to draw this, so it is edited as JSON',
      )
      return { type: 'json' }
    }
    if (kinds.length > 1)
      return drawKinds(
        kinds.map(([, sources]) => sources),
        { ...spot, required: !merged.nullable && spot.required },
        this,
      )
    if (type === 'string') return drawText(merged)
    if (type === 'number') return drawNumber(merged)
    if (type === 'boolean') return { type: 'checkbox' }
    if (type === 'array') return drawArray(merged, spot, this)
    const formItemList =
      type === 'object' ? drawFields(merged, { ...spot, depth: spot.depth + 1 }, this) : []
    const [first, second] = formItemList
    if (!first) return { type: 'json' }
    // A map or a choice that is all of the object needs no group around it.
    return second || first.key
      ? { type: 'group', formItemList }
      : { ...first, key: spot.key, readonly: spot.readonly }
  }

  /** One entry for each control that the value may need, with its type and its schemas. */
  private kindsOf(merged: Merged, spot: Spot): [type: string | undefined, sources: Source[]][] {
    const [alternatives] = merged.alternatives
    const { types, parts } = merged
    const bare = parts
      .filter(({ guard }) => guard === undefined)
      .map((part) => ({ node: without(keywordsOf(part), alternatives) }))
    const ofType = (type: string): Source[] => [
      { node: { type: type === 'number' && merged.isInteger ? ['integer'] : [type] } },
      ...bare,
    ]
    const each = (alternatives ?? []).map((node) => [{ node }, ...bare])
    const eachTypes = each.map((sources) => this.merge(sources, spot).types)
    const distinct = [...new Set(eachTypes.flat())]
    const isOneKind = eachTypes.every(({ length }) => length === 1) && distinct.length === 1
    const isOwnShape =
      types.length === 1 &&
      (types[0] !== 'array' || merged.first('items') || merged.first('prefixItems'))
    if (!alternatives || isOwnShape)
      return types.map((type) => [type, types.length > 1 ? ofType(type) : parts])
    if (isOneKind && distinct[0] !== 'array') return [[distinct[0], parts]]
    return each.map((sources, at) => [eachTypes[at][0], sources])
  }
}

/** A schema's own keywords for one of its alternatives. What it refers to is among the parts already. */
function without(node: Values, alternatives: Node[] | undefined): Values {
  const dropped = ['$ref', 'allOf', 'if', 'title', 'description', 'default', 'dependentSchemas']
  const isChosen = (key: string): boolean =>
    /^(one|any)Of$/.test(key) &&
    (!alternatives ||
      (node[key] as Node[]).some((each) => alternatives.includes(each)) ||
      (node[key] as Node[]).length < 3)
  return Object.fromEntries(
    Object.entries(node).filter(([key]) => !dropped.includes(key) && !isChosen(key)),
  )
}
