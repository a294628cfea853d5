import type { Values } from '@mortise/validator'
import { getPath, isRecord } from '@mortise/validator/values'
import type { Condition } from '../core/types'
import type { Graph, Node } from './graph'
import { allOf, childOf, present, toCondition } from './to-condition'

/** A schema that applies to a value. */
export interface Source {
  node: Node
  /** It applies only while this holds. */
  guard?: Condition
  /** Its condition could not be read, so its fields show and are not marked as required. */
  unsure?: boolean
  /** It was reached by a reference, so its title may be that of other values too. */
  isShared?: boolean
  /** Another of the value's schemas leads to it, and so judges for it. */
  isInner?: boolean
}

export const keywordsOf = ({ node }: Source): Values => (isRecord(node) ? node : {})

export function below(source: Source, ...keys: (string | number)[]): Source[] {
  const node = getPath(source.node, keys.map(String)) as Node | undefined
  return node === undefined ? [] : [{ ...source, node, isShared: false, isInner: false }]
}

/** The one value that a schema allows, in a list of one. */
export function constantOf(node: Node | undefined, graph: Graph): unknown[] | undefined {
  const own = graph
    .always(node)
    .find((each) => 'const' in each || (each.enum as unknown[])?.length === 1)
  return own && ('const' in own ? [own.const] : (own.enum as unknown[]))
}

export const isNull = (node: Node, graph: Graph): boolean =>
  graph.always(node).some(({ type }) => `${type}` === 'null') ||
  constantOf(node, graph)?.[0] === null

/** The alternatives that a person can choose from. */
export const alternativesOf = (node: Values, keyword: string, graph: Graph): Node[] =>
  ((node[keyword] ?? []) as Node[]).filter((each) => each !== false && !isNull(each, graph))

function conditionals(source: Source, path: string, graph: Graph): Source[] {
  const schema = source.node as Values
  const guarded =
    (condition: Condition) =>
    (branch: Source): Source => ({
      ...branch,
      guard: allOf([source.guard ?? true, condition]),
    })
  const found: Source[] = []
  if (schema.if !== undefined) {
    const condition = toCondition(schema.if as Node, path, graph)
    const [then, otherwise] = [below(source, 'then'), below(source, 'else')]
    if (condition !== undefined)
      found.push(...then.map(guarded(condition)), ...otherwise.map(guarded({ not: condition })))
    else
      found.push(
        ...[...then, ...otherwise].map((each) => ({ ...guarded(true)(each), unsure: true })),
      )
  }
  for (const keyword of ['dependentRequired', 'dependentSchemas']) {
    for (const [key, needed] of Object.entries(schema[keyword] ?? {})) {
      const field = childOf(path, key)
      const branch = { ...source, node: Array.isArray(needed) ? { required: needed } : needed }
      if (!field) found.push({ ...guarded(true)(branch), unsure: true })
      else found.push(guarded(present(field))(branch))
    }
  }
  return found
}

/** Every schema that applies to the value at `path`, through `$ref`, `allOf` and conditions. */
export function flatten(source: Source, path: string, graph: Graph): Source[] {
  const { node } = source
  if (!isRecord(node)) return [source]
  const lone = ['oneOf', 'anyOf']
    .map((key) => alternativesOf(node, key, graph))
    .filter(({ length }) => length === 1)
  const inner = [
    ...(node.$ref ? [{ ...source, node: graph.nodes[node.$ref as string], isShared: true }] : []),
    ...[...((node.allOf ?? []) as Node[]), ...lone.flat()].map((each) => ({
      ...source,
      node: each,
    })),
    ...conditionals(source, path, graph),
  ]
  return [source, ...inner.flatMap((each) => flatten({ ...each, isInner: true }, path, graph))]
}
