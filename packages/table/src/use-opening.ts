import { computed, onMounted, shallowReactive, watch, watchEffect } from 'vue'
import type { TableRow } from './column-types'
import type { Host } from './state'
import type { TableKey } from './types'
import type { Entries } from './use-entries'

export interface Opening {
  isOpen(key: unknown): boolean
  toggle(row: TableRow, open?: boolean): void
}

export function useOpening({ props, emit }: Host, entries: Entries): Opening {
  const { byKey, isTree, keyOf, ownKeyOf, tree } = entries
  /** For an open row, its key as the app has it. */
  const chosen = shallowReactive(new Map<unknown, { own: unknown } | false>())

  function isOpen(key: unknown): boolean {
    const node = isTree.value ? byKey.value.get(key)?.node : undefined
    if (node?.status === 'failed') return false
    return !!(chosen.get(key) ?? (props.defaultExpandAll && !node?.isUnloaded))
  }

  const givenKeys = computed(() => props.expandRowKeys?.join('\n'))
  function takeGiven(): void {
    if (!props.expandRowKeys) return
    const wanted = new Map(props.expandRowKeys.map((own) => [`${own}`, { own }]))
    for (const key of chosen.keys()) if (!wanted.has(key as string)) chosen.set(key, false)
    for (const [key, state] of wanted) if (!chosen.get(key)) chosen.set(key, state)
  }
  takeGiven()
  watch(givenKeys, takeGiven)

  const loadedFor = new WeakMap<object, TableRow>()
  onMounted(() =>
    watchEffect(() => {
      if (!props.lazy || !isTree.value) return
      for (const { key, node, row } of byKey.value.values()) {
        // A row that was fetched anew may have other children.
        if (node!.status === 'loaded' && (loadedFor.get(node!) ?? row) !== row) node!.loaded = false
        loadedFor.set(node!, row)
        if (!node!.status && chosen.get(key)) tree.load(node!)
      }
    }),
  )

  function toggle(row: TableRow, open = !isOpen(keyOf(row))): void {
    const key = keyOf(row)
    if (open === isOpen(key)) return
    chosen.set(key, open && { own: ownKeyOf(row) })
    const node = byKey.value.get(key)?.node
    if (open && node) tree.load(node)

    const openRows = [...byKey.value.values()]
      .filter((each) => isOpen(each.key) && !each.node?.isLeaf)
      .map((each) => each.row)
    const keys = [...chosen.values()].flatMap((state) => (state ? state.own : []))
    const others = openRows.filter((each) => !chosen.has(keyOf(each))).map(ownKeyOf)
    if (props.rowKey) emit('update:expandRowKeys', [...keys, ...others] as TableKey[])
    emit('expandChange', row, node && !node.isLeaf ? open : openRows)
  }

  return { isOpen, toggle }
}
