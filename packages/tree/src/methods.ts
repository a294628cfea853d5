import { Branch, type TreeKey, type TreeModel } from '@mortise/tree-model/internal'
import { isObject } from '@mortise/utils/internal'
import { toRaw } from 'vue'
import type { TreeInstance, TreeProps } from './types'

export interface Current {
  get(): Branch | undefined
  set(id: unknown): void
}

export function createMethods(props: TreeProps, tree: TreeModel, current: Current): TreeInstance {
  const { checks } = tree

  function idOf(given: unknown): unknown {
    if (given instanceof Branch) return given.id
    return isObject(given) ? (given[props.nodeKey!] ?? toRaw(given)) : given
  }

  function checked(leafOnly = false, withHalf = false): Branch[] {
    checks.track()
    return tree
      .nodes()
      .filter(
        (node) => (node.tick === true || (withHalf && node.tick)) && (!leafOnly || node.isLeaf),
      )
  }

  const replace = (list: readonly unknown[] | null): void => checks.replace((list ?? []).map(idOf))

  function setCurrent(given: unknown, expandParents = true): void {
    current.set(idOf(given))
    if (expandParents) for (const above of current.get()?.parent!.path ?? []) above.expand()
  }

  return {
    get root() {
      return tree.root()
    },
    store: {
      get nodesMap() {
        return Object.fromEntries(tree.nodes().map((node) => [node.key, node]))
      },
    },
    filter(value) {
      const method = props.filterNodeMethod
      tree.filter(value, method && ((node) => method(value as never, node.data, node)))
    },
    getNode: (given) => tree.find(idOf(given)),
    getCheckedKeys(leafOnly) {
      const keys = checked(leafOnly).map(({ key }) => key)
      // Or a save would drop the keys below a node that nobody opened.
      return props.lazy ? keys.concat(checks.awaited() as TreeKey[]) : keys
    },
    getCheckedNodes: (leafOnly, withHalf) => checked(leafOnly, withHalf).map(({ data }) => data),
    getHalfCheckedKeys: () => checks.having('mixed').map(({ key }) => key),
    getHalfCheckedNodes: () => checks.having('mixed').map(({ data }) => data),
    setCheckedKeys: replace,
    setCheckedNodes: replace,
    setChecked: (given, isChecked, deep = false) => checks.set(idOf(given), isChecked, deep),
    getCurrentKey: () => current.get()?.key ?? null,
    getCurrentNode: () => current.get()?.data ?? null,
    setCurrentKey: setCurrent,
    setCurrentNode: setCurrent,
  }
}
