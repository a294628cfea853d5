import {
  createTree,
  pathId,
  useLoading,
  usePicker,
  type Branch,
  type Picker,
  type PickerEmit,
  type TreeFields,
  type TreeNode,
  type TreeOptions,
} from '@mortise/tree-model/internal'
import { computed, type Ref } from 'vue'
import type { CascaderConfig, CascaderProps } from './types'

export interface CascaderState {
  props: CascaderProps
  picker: Picker
}

export function useCascader(
  props: CascaderProps,
  model: Ref<unknown>,
  emit: PickerEmit,
  onLoadError: TreeOptions['onLoadError'],
): CascaderState {
  const config = (): CascaderConfig => props.props ?? {}
  const isLinked = (): boolean => !!config().multiple && !config().checkStrictly

  function isDisabled(data: object, node: TreeNode): boolean {
    const { disabled = 'disabled' } = config()
    const own = typeof disabled === 'string' ? Reflect.get(data, disabled) : disabled(data, node)
    return !!own || (!config().checkStrictly && node.parent!.disabled)
  }

  const fields = computed((): TreeFields => {
    const { label, children, leaf = 'leaf' } = config()
    return { label, children, isLeaf: leaf, disabled: isDisabled }
  })
  const tree = createTree({
    data: () => props.options,
    keyField: () => config().value ?? 'value',
    fields: () => fields.value,
    byPath: true,
    isStrict: () => !isLinked(),
    load: () => (config().lazy ? config().lazyLoad : undefined),
    onLoadError,
  })

  /** A city may have the code of its province, and then the lower one is meant. */
  const byValue = computed(() => {
    const found = new Map<string, Branch>()
    for (const node of tree.nodes()) {
      if (!found.get(String(node.key))?.isLeaf) found.set(String(node.key), node)
    }
    return found
  })

  /** As much of a path as there are nodes for. */
  const known = (path: unknown[]): Branch[] =>
    path.flatMap((_, at) => tree.find(pathId(path.slice(0, at + 1))) ?? [])

  function labelsOf(value: unknown): string[] {
    if (!Array.isArray(value)) return [String(value)]
    const nodes = known(value)
    return value.map((each, at) => nodes[at]?.label ?? String(each))
  }

  const picker = usePicker({
    props,
    model,
    emit,
    tree,
    isMultiple: () => !!config().multiple,
    isLinked,
    takesParents: () => !!config().checkStrictly,
    nodeOf: (value) =>
      Array.isArray(value) ? tree.find(pathId(value)) : byValue.value.get(String(value)),
    valueFor: (node) => (config().emitPath === false ? node.key : node.pathValues),
    labelOf: (value, node) =>
      (node?.pathLabels ?? labelsOf(value))
        .slice(props.showAllLevels ? 0 : -1)
        .join(props.separator),
  })

  useLoading(tree, () => {
    const lacking = config().lazy ? picker.chosen.value.filter(({ node }) => !node) : []
    return lacking.map(({ value }) => (Array.isArray(value) && known(value).at(-1)) || tree.root())
  })

  return { props, picker }
}
