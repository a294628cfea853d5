import { isObject, postedValue } from '@mortise/utils/internal'
import { toRaw } from 'vue'
import { NO_CHILDREN, type Branch, type Fields } from './node'
import type { TreeKey } from './types'

const MAX_DEPTH = 100

export interface Built {
  /** Each node stands before its descendants, and they before its next sibling. */
  nodes: Branch[]
  byId: Map<unknown, Branch>
}

export interface Source {
  root: Branch
  data: readonly object[] | undefined
  keyField: string | ((data: Fields) => unknown) | undefined
  childrenField: string
  /** A key need only differ from those of its siblings. */
  byPath: boolean
  /** The node that had this id before, or a new one. */
  nodeFor(id: unknown): Branch
}

export const pathId = (keys: readonly unknown[], above: unknown = ''): string =>
  `${above}${keys.map((key) => JSON.stringify(postedValue(key))).join('')}`

function fail(problem: string): never {
  throw new Error(`[Mortise] The tree data ${problem}.`)
}

const nameOf = (key: unknown): string => (key == null ? 'a node' : `the key "${String(key)}"`)

function refuseCycle(data: object, parent: Branch, key: unknown): void {
  if (parent.path.some((above) => toRaw(above.data) === toRaw(data)))
    fail(`is cyclic: ${nameOf(key)} contains itself`)
}

/** Reads keys and children alone, so in reactive data nothing else is tracked. */
export function build({ root, data, keyField, childrenField, byPath, nodeFor }: Source): Built {
  const nodes: Branch[] = []
  const byId = new Map<unknown, Branch>()
  const stack: { parent: Branch; entries: unknown[] }[] = []

  function enter(parent: Branch, given: unknown): void {
    const list = Array.isArray(given) && given.length ? given : parent.loadedData
    parent.end = nodes.length
    parent.childNodes = list?.length ? [] : NO_CHILDREN
    if (!list?.length) return
    if (parent.level >= MAX_DEPTH) fail(`is more than ${MAX_DEPTH} levels deep`)
    // Iterating tracks a reactive array once, where indexing would track each place.
    stack.push({ parent, entries: [...list] })
  }

  enter(root, data)
  while (stack.length) {
    const { parent, entries } = stack[stack.length - 1]
    if (parent.childNodes.length === entries.length) {
      parent.end = nodes.length
      stack.pop()
      continue
    }
    const entry = entries[parent.childNodes.length] as Fields
    if (!isObject(entry)) fail(`holds ${String(entry)} in place of an object`)
    const key = typeof keyField === 'string' ? entry[keyField] : keyField?.(entry)
    const id = byPath ? pathId([key ?? parent.childNodes.length], parent.id) : (key ?? toRaw(entry))
    const node = nodeFor(id)
    // A path never repeats, not even in a cycle.
    const isRepeated = byId.set(id, node).size === nodes.length
    if (isRepeated || byPath) refuseCycle(entry, parent, key)
    if (isRepeated) fail(`has ${nameOf(key)} twice`)
    node.data = entry
    node.key = key as TreeKey
    node.parent = parent
    node.level = parent.level + 1
    node.index = nodes.push(node) - 1
    parent.childNodes.push(node)
    enter(node, entry[childrenField])
  }
  return { nodes, byId }
}

/** Servers often send as text the keys that the data has as numbers, or the other way round. */
export function lookUp({ byId }: Built, id: unknown): Branch | undefined {
  const found = byId.get(id)
  if (found || isObject(id)) return found
  if (typeof id === 'number') return byId.get(String(id))
  return String(Number(id)) === id ? byId.get(Number(id)) : undefined
}
