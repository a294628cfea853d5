// From the validator's list of all that failed, what a person needs to see.
import type { OutputUnit } from '@cfworker/json-schema'
import { getPath } from '@mortise/validator/values'
import { keysOfPointer } from './documents'
import type { Graph, Node } from './graph'

export interface Failure {
  path: string[]
  keyword: string
  /** The keyword's value. */
  limit: unknown
}

/** These only say that something below them failed. */
const SUMMARIES =
  /^(properties|patternProperties|(additional|unevaluated)(Properties|Items)|items|prefixItems|\$ref|allOf|if|dependentSchemas)$/

const isBelow = (location: string, start: string): boolean => `${location}/`.startsWith(`${start}/`)

/** `isChosen` tells whether an alternative is the branch that shows at a path. */
export function failuresOf(
  graph: Graph,
  instance: unknown,
  isChosen: (node: Node, path: string[]) => boolean,
): Failure[] {
  /** By the way that the validator took to it. */
  const schemaAt = (location: string): unknown =>
    keysOfPointer(location).reduce<unknown>(
      (schema, key) =>
        key === '$ref' ? graph.nodes[getPath(schema, [key]) as string] : getPath(schema, [key]),
      graph.root,
    )

  /** With none on the page, the one that the value is nearest to. */
  function branchOf(unit: OutputUnit, inner: OutputUnit[]): OutputUnit[] {
    const path = keysOfPointer(unit.instanceLocation)
    const nodes = schemaAt(unit.keywordLocation) as Node[]
    const lists = nodes.map((_, at) =>
      inner.filter((each) => isBelow(each.keywordLocation, `${unit.keywordLocation}/${at}`)),
    )
    const costOf = (list: OutputUnit[]): number =>
      list.reduce(
        (sum, each) =>
          sum +
          (each.keyword === 'type' && each.instanceLocation === unit.instanceLocation
            ? 1000
            : /^(const|enum)$/.test(each.keyword)
              ? 10
              : 1),
        0,
      )
    const chosen = lists[nodes.findIndex((node) => isChosen(node, path))]
    return chosen ?? lists.sort((a, b) => costOf(a) - costOf(b))[0] ?? []
  }

  function telling(units: OutputUnit[]): OutputUnit[] {
    const found: OutputUnit[] = []
    for (let at = 0; at < units.length; at++) {
      const unit = units[at]
      const start = at + 1
      if (/^((one|any)Of|propertyNames|contains)$/.test(unit.keyword)) {
        const isInner = (each?: OutputUnit): boolean =>
          !!each &&
          each.keywordLocation.startsWith(`${unit.keywordLocation}/`) &&
          isBelow(each.instanceLocation, unit.instanceLocation)
        while (isInner(units[at + 1])) at++
        const inner = unit.keyword.endsWith('Of')
          ? telling(branchOf(unit, units.slice(start, at + 1)))
          : []
        found.push(...(inner.length ? inner : [unit]))
      } else if (!SUMMARIES.test(unit.keyword)) found.push(unit)
    }
    return found
  }

  const units = graph.errorsOf(graph.root, instance)
  // The failure of a `false` schema does not say where that is.
  units.forEach(
    (unit, at) =>
      unit.keyword === 'false' &&
      at &&
      (unit.keywordLocation = `${units[at - 1].keywordLocation}/false`),
  )
  return telling(units).map(({ keyword, keywordLocation, instanceLocation, error }) => {
    const missing = /required/i.test(keyword)
      ? /(?:required property|does not have) "(.*)"\.$/s.exec(error)?.[1]
      : undefined
    const path = [...keysOfPointer(instanceLocation), ...(missing === undefined ? [] : [missing])]
    return {
      path,
      keyword: missing === undefined ? keyword : 'required',
      limit: schemaAt(keywordLocation),
    }
  })
}
