import {
  createTree,
  useLoading,
  type Branch,
  type TreeKey,
  type TreeModel,
} from '@mortise/tree-model/internal'
import { shallowRef, watch } from 'vue'
import { createMethods, type Current } from './methods'
import type { TreeInstance, TreeProps } from './types'

interface Listeners {
  onCheckChange(node: Branch): void
  onCurrentChange(node: Branch | undefined): void
  onLoadError(error: unknown, node: Branch): void
}

/** By content: `:default-checked-keys="[id]"` is a new list at each render of the app. */
function watchKeys(
  keys: () => readonly TreeKey[] | undefined,
  apply: (keys: readonly TreeKey[]) => void,
): void {
  if (keys()?.length) apply(keys()!)
  watch(
    () => keys()?.join('\n'),
    () => apply(keys() ?? []),
  )
}

export function useTree(
  props: TreeProps,
  { onCheckChange, onCurrentChange, onLoadError }: Listeners,
): { tree: TreeModel; current: Current; methods: TreeInstance } {
  const tree = createTree({
    data: () => props.data,
    keyField: () => props.nodeKey,
    fields: () => props.props,
    isStrict: () => !!props.checkStrictly,
    expandsAll: () => props.defaultExpandAll,
    load: () => (props.lazy ? props.load : undefined),
    onLoadError,
  })

  const currentId = shallowRef<unknown>(props.currentNodeKey)
  const current: Current = {
    get: () => (currentId.value == null ? undefined : tree.find(currentId.value)),
    set(id) {
      const before = current.get()
      currentId.value = id
      if (current.get() !== before) onCurrentChange(current.get())
    },
  }
  watch(() => props.currentNodeKey, current.set)

  watchKeys(() => props.defaultCheckedKeys, tree.checks.replace)
  watchKeys(
    () => props.defaultExpandedKeys,
    (keys) => tree.openKeys(keys, !!props.autoExpandParent),
  )

  useLoading(tree, () => {
    if (!props.lazy) return []
    // A saved parent may be half-checked, which only its children can tell.
    const seeks = tree.checks.awaited().length > 0
    const isSaved = ({ mark }: Branch): boolean => mark === 'listed' || mark === 'alone'
    return [
      tree.root(),
      ...tree.nodes().filter((node) => node.expanded || (seeks && isSaved(node))),
    ]
  })

  function tell(listener?: (node: Branch) => void): void {
    for (const node of tree.nodes()) {
      if (node.tick === node.toldTick) continue
      node.toldTick = node.tick
      listener?.(node)
    }
  }
  if (props.defaultCheckedKeys?.length) tell()
  watch(tree.checks.track, () => tell(onCheckChange))

  return { tree, current, methods: createMethods(props, tree, current) }
}
