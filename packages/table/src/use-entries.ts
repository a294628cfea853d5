// The rows in the order of the data, each with its identity.
import { createTree, type Branch, type TreeModel } from '@mortise/tree-model/internal'
import { computed, toRaw, type ComputedRef } from 'vue'
import type { TableRow } from './column-types'
import type { Host } from './state'
import { readerOf } from './values'

export interface Entry {
  row: TableRow
  /** What ticks and open rows go by: its `row-key` as text, or for want of one the row itself. */
  key: unknown
  /** What its elements go by. It is unique, whatever the keys are. */
  id: string | number
  index: number
  node?: Branch
  children?: Entry[]
}

export interface Entries {
  top: ComputedRef<Entry[]>
  /** With those of closed tree rows. */
  byKey: ComputedRef<Map<unknown, Entry>>
  isTree: ComputedRef<boolean>
  tree: TreeModel
  /** As the app has it. */
  ownKeyOf(row: TableRow): unknown
  keyOf(row: TableRow): unknown
}

export function useEntries({ props, emit }: Host): Entries {
  const readKey = computed(() =>
    typeof props.rowKey === 'function' ? props.rowKey : readerOf(props.rowKey),
  )
  const ownKeyOf = (row: TableRow): unknown => readKey.value(row)
  const keyOf = (row: TableRow): unknown => ownKeyOf(row)?.toString() ?? toRaw(row)
  const data = (): readonly TableRow[] => (Array.isArray(props.data) ? props.data : [])

  const children = computed(() => props.treeProps?.children ?? 'children')
  const hasChildren = (row: TableRow): boolean => !!(row?.[children.value] as unknown[])?.length
  const isTree = computed(() => !!props.rowKey && (!!props.lazy || data().some(hasChildren)))
  const tree = createTree({
    data,
    keyField: () => ownKeyOf,
    fields: () => ({
      children: children.value,
      isLeaf: (row) => !(row as TableRow)[props.treeProps?.hasChildren ?? 'hasChildren'],
    }),
    isStrict: () => true,
    load: () =>
      props.lazy && props.load
        ? (node, resolve) => props.load!(node.data as TableRow, node, resolve)
        : undefined,
    onLoadError: (error, node) => emit('loadError', error, node.data),
  })

  const entryOf = (node: Branch, index: number): Entry => ({
    row: node.data,
    key: keyOf(node.data),
    id: node.serial,
    index,
    node,
    children: node.childNodes.map(entryOf),
  })

  let serial = 0

  /** A row with no key keeps its elements when it moves, and so does a copy put in its place. */
  function flat(before: Entry[]): Entry[] {
    const known = new Map(before.map(({ key, id }) => [key, id]))
    const taken = new Set<unknown>()
    const take = (id: Entry['id'] | undefined): Entry['id'] | undefined =>
      id === undefined || taken.has(id) ? undefined : (taken.add(id), id)
    const entries = data().map((row, index) => {
      const key = keyOf(row)
      return { row, key, index, id: take(typeof key === 'string' ? key : known.get(key)) }
    })
    for (const entry of entries) {
      const old = before[entry.index]?.id
      entry.id ??= take(typeof old === 'number' ? old : undefined) ?? --serial
    }
    return entries as Entry[]
  }

  const top = computed((before: Entry[] = []) =>
    isTree.value ? tree.root().childNodes.map(entryOf) : flat(before),
  )
  const byKey = computed(() => new Map(withDescendants(top.value).map((each) => [each.key, each])))

  return { top, byKey, isTree, tree, ownKeyOf, keyOf }
}

export function withDescendants(entries: Entry[], found: Entry[] = []): Entry[] {
  for (const entry of entries) {
    found.push(entry)
    if (entry.children) withDescendants(entry.children, found)
  }
  return found
}
