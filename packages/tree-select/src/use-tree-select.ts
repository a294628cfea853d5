import {
  createTree,
  createTreeKeys,
  nearestRow,
  useLoading,
  usePicker,
  type Branch,
  type KeyHandler,
  type Picker,
  type PickerEmit,
  type TreeOptions,
} from '@mortise/tree-model/internal'
import { computed, watch, type ComputedRef, type Ref } from 'vue'
import type { TreeSelectProps } from './types'

export interface TreeSelectState {
  picker: Picker
  active: ComputedRef<Branch | undefined>
  keys: KeyHandler
  toggle(node: Branch): void
  /** On its label, or on its box. */
  press(node: Branch, isOnBox?: boolean): void
}

interface Listeners extends Pick<TreeOptions, 'onLoadError'> {
  emit: PickerEmit
  onPress(node: Branch): void
}

export function useTreeSelect(
  props: TreeSelectProps,
  model: Ref<unknown>,
  { emit, onPress, onLoadError }: Listeners,
): TreeSelectState {
  const isLinked = (): boolean => !!(props.multiple && props.showCheckbox && !props.checkStrictly)
  const options: TreeOptions = {
    data: () => props.data,
    keyField: () => props.props?.value ?? props.nodeKey ?? props.valueKey ?? 'value',
    fields: () => props.props,
    isStrict: () => !isLinked(),
    expandsAll: () => props.defaultExpandAll,
    load: () => (props.lazy ? props.load : undefined),
    onLoadError,
  }
  const tree = createTree(options)
  const cache = createTree({ ...options, data: () => props.cacheData })

  const picker = usePicker({
    props,
    model,
    emit,
    tree,
    isMultiple: () => !!props.multiple,
    isLinked,
    takesParents: () => !!props.checkStrictly,
    nodeOf: tree.find,
    valueFor: ({ key }) => key,
    labelOf: (value, node) => (node ?? cache.find(value))?.label ?? String(value),
  })
  const { isOpen, query, pointed, chosen } = picker

  watch(query, (text) => {
    const method = text ? props.filterNodeMethod : undefined
    tree.filter(text, method && ((node) => method(text!, node.data, node)))
  })

  watch(
    () => isOpen.value && (props.defaultExpandedKeys ?? []).join('\n'),
    (keys) => {
      if (keys === false) return
      const parents = chosen.value.flatMap(({ node }) => node?.parent!.key ?? [])
      tree.openKeys([...(props.defaultExpandedKeys ?? []), ...new Set(parents)], true)
    },
  )

  useLoading(tree, () => {
    if (!props.lazy || (!isOpen.value && !chosen.value.length)) return []
    return [tree.root(), ...tree.nodes().filter((node) => node.expanded)]
  })

  const active = computed((): Branch | undefined => {
    const rows = tree.rows()
    const matches = query.value ? rows.filter((node) => node.isMatch) : []
    return (
      nearestRow(rows, pointed.value) ?? matches.find(picker.canChoose) ?? matches[0] ?? rows[0]
    )
  })

  const toggle = (node: Branch): void => void (node.expanded = !node.expanded)

  function press(node: Branch, isOnBox = false): void {
    pointed.value = node
    if (picker.canChoose(node) || (isLinked() && (isOnBox || props.checkOnClickNode))) {
      picker.choose(node)
      if (!props.multiple) picker.setOpen(false)
    } else if (!node.isLeaf) {
      picker.chooseIfLeaf(node)
      toggle(node)
    }
    if (!isOnBox) onPress(node)
  }

  const keys = createTreeKeys(
    {
      rows: tree.rows,
      active: () => active.value,
      activate: (node) => (pointed.value = node),
      press: (node) => press(node, isLinked()),
    },
    toggle,
  )

  return { picker, active, keys, toggle, press }
}
