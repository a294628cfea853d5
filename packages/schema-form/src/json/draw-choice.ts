import type { Values } from '@mortise/validator'
import type { ConfigBranch, ConfigItem, Json } from '../core/types'
import { drawProperties, propertiesOf } from './draw-object'
import type { Graph, Node } from './graph'
import { Merged } from './merged'
import { constantOf, flatten, keywordsOf, type Source } from './parts'
import { toLabel, type Drawing, type Spot } from './spot'

const isPlainName = (name: string): boolean =>
  /^[\p{L}\p{N}_$@-]+$/u.test(name) && !/^(\d+|__proto__|constructor|prototype)$/.test(name)

function labelOf(node: Node, graph: Graph): string | undefined {
  const [title] = graph.always(node).flatMap((each) => each.title ?? []) as string[]
  const name = `${(node as Values).$ref ?? ''}`.split('/').at(-1)!
  return title ?? (/^[a-z][\w-]*$/i.test(name) ? toLabel(name) : undefined)
}

/** A property that has another constant in each branch. */
function discriminatorOf(branches: Source[][], graph: Graph): [name: string, values: Json[]] | [] {
  const properties = branches.map((parts) =>
    propertiesOf(parts.filter(({ guard }) => guard === undefined)),
  )
  for (const name of [...properties[0].keys()].filter(isPlainName)) {
    const values = properties.map(
      (each) =>
        each
          .get(name)
          ?.map(({ node }) => constantOf(node, graph))
          .find(Boolean)?.[0],
    )
    const isApart = new Set(values.map((each) => JSON.stringify(each))).size === values.length
    if (isApart && values.every((each) => each != null && typeof each !== 'object'))
      return [name, values as Json[]]
  }
  return []
}

/** An object's items, with a chooser for each set of alternatives that brings fields of its own. */
export function drawFields(
  merged: Merged,
  spot: Spot,
  drawing: Drawing,
  skipped: string[] = [],
): ConfigItem[] {
  const { graph } = drawing
  const own = propertiesOf(merged.parts)
  const taken = new Set(skipped)
  const choices = (spot.depth > 5 ? [] : merged.alternatives).flatMap((given): ConfigItem[] => {
    const nodes = given.filter((node) =>
      new Merged(flatten({ node }, spot.path, graph), graph).types.every(
        (type, _, all) => type === 'object' || all.includes('object'),
      ),
    )
    const branches = nodes.map((node) => flatten({ node }, spot.path, graph))
    const [name, constants] = nodes.length > 1 ? discriminatorOf(branches, graph) : []
    const elsewhere = [...own.keys(), ...taken, ...(name ? [name] : [])]
    const inside = { ...spot, depth: spot.depth + 1 }
    const lists = branches.map((parts) =>
      drawFields(new Merged(parts, graph), inside, drawing, elsewhere),
    )
    if (lists.every(({ length }) => !length)) return []
    if (lists.length === 1) return lists[0]

    const isNew = name !== undefined && !taken.has(name)
    for (const key of [...branches.flatMap((parts) => [...propertiesOf(parts).keys()])])
      if (!own.has(key) || key === name) taken.add(key)
    const isAsked = (parts: Source[]): boolean =>
      parts.some((part) => (keywordsOf(part).required as string[] | undefined)?.includes(name!))
    const titles = [
      ...(own.get(name!) ?? []),
      ...(propertiesOf(branches[0]).get(name!) ?? []),
    ].flatMap((each) => keywordsOf(each).title ?? [])
    drawing.count()
    return [
      {
        type: 'choice',
        key: '',
        readonly: spot.readonly,
        ...(isNew && {
          discriminator: name,
          discriminatorLabel: titles[0] ?? toLabel(name),
          required: isAsked(merged.parts) || branches.every(isAsked) || undefined,
        }),
        branches: nodes.map((node, at) => ({
          label:
            (isNew
              ? ((graph.always(node).find(({ title }) => title)?.title as string) ??
                toLabel(`${constants![at]}`))
              : labelOf(node, graph)) ??
            (lists[at]
              .flatMap(({ label }) => label ?? [])
              .slice(0, 3)
              .join(', ') ||
              undefined),
          constant: isNew ? constants![at] : undefined,
          schema: graph.placeOf(node),
          formItemList: lists[at],
        })),
      },
    ]
  })
  const fields = drawProperties(merged.parts, spot, drawing, [...taken])
  const maps = fields.filter(({ key }) => !key)
  return [...fields.filter(({ key }) => key), ...choices, ...maps]
}

/** A value of one of several kinds, such as a number or a text. */
export function drawKinds(kinds: Source[][], spot: Spot, drawing: Drawing): Partial<ConfigItem> {
  const { graph } = drawing
  const branches = kinds.map((sources): ConfigBranch => {
    const [{ node }] = sources
    const [kind] = new Merged(
      sources.flatMap((each) => flatten(each, spot.path, graph)),
      graph,
    ).types
    const item = drawing.drawHere(sources, { ...spot, key: '', depth: spot.depth + 1 })
    const isControl = !item.formItemList && !item.branches
    return {
      label:
        kind === 'object' || !kind
          ? labelOf(node, graph)
          : (keywordsOf(sources[0]).title as string | undefined),
      kind: kind as ConfigBranch['kind'],
      schema: graph.nodes[graph.placeOf(node)] === node ? graph.placeOf(node) : undefined,
      formItemList: [
        {
          ...item,
          optional: undefined,
          label: isControl ? spot.label : undefined,
          value: isControl || spot.required === true ? item.value : undefined,
        },
      ],
    }
  })
  return { type: 'choice', branches }
}
