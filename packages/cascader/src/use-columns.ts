import {
  createNodeKeys,
  foldLabel,
  type Branch,
  type KeyHandler,
} from '@mortise/tree-model/internal'
import { computed, shallowRef, watch, type ComputedRef } from 'vue'
import type { CascaderState } from './use-cascader'

export interface Columns {
  /** The root and each open node. Their children are the columns. */
  parents: ComputedRef<Branch[]>
  /** While something is typed, these show in place of the columns. */
  matches: ComputedRef<Branch[] | undefined>
  active: ComputedRef<Branch | undefined>
  keys: KeyHandler
  open(node: Branch): void
  press(node: Branch, by: 'label' | 'box' | 'key'): void
}

export function useColumns({ props, picker }: CascaderState): Columns {
  const { tree, pointed, query, isOpen, chosen } = picker
  /** The pointed node, if its children show too. */
  const opened = shallowRef<Branch>()
  /** A key opened it, and goes on to its first child when that is there. */
  const entered = shallowRef<Branch>()
  watch(isOpen, () => (opened.value = entered.value = undefined), { flush: 'sync' })

  const matches = computed(() => {
    const text = query.value?.trim()
    if (!text) return undefined
    const words = foldLabel(text.replaceAll(props.separator!.trim() || ' ', ' ')).split(' ')
    function isMatch(node: Branch): unknown {
      if (props.filterMethod) return props.filterMethod(node, text!)
      const labels = foldLabel(node.pathLabels.join(' '))
      return words.every((word) => labels.includes(word))
    }
    return tree.nodes().filter((node) => picker.canChoose(node) && isMatch(node))
  })

  const active = computed((): Branch | undefined => {
    if (matches.value)
      return matches.value.find((node) => node === pointed.value) ?? matches.value[0]
    const node = tree.find((pointed.value ?? chosen.value[0]?.node)?.id)
    if (node && node === entered.value) return node.childNodes[0] ?? node
    return node ?? tree.root().childNodes[0]
  })

  const parents = computed(() => [
    tree.root(),
    ...(active.value?.path ?? []).filter(
      (node) => node.childNodes.length && (node !== active.value || node === opened.value),
    ),
  ])

  function activate(node: Branch): void {
    pointed.value = node
    opened.value = entered.value = undefined
  }

  function open(node: Branch): void {
    activate(node)
    if (node.disabled && !props.props?.checkStrictly) return
    opened.value = node
    tree.load(node)
  }

  function enter(node: Branch): void {
    if (matches.value) return
    open(node)
    entered.value = opened.value
  }

  function press(node: Branch, by: 'label' | 'box' | 'key'): void {
    const isMultiple = picker.isMultiple()
    const isLast = node.isLeaf || !!matches.value
    // Among several values, a parent's label only leads on, and its box chooses.
    const chooses = isMultiple ? isLast || by !== 'label' : picker.canChoose(node)
    if (!chooses || !isMultiple) picker.chooseIfLeaf(node)
    if (by === 'key' && !chooses) enter(node)
    else if (by === 'key') activate(node)
    else open(node)
    if (!chooses || node.disabled) return
    picker.choose(node)
    if (!isMultiple && (isLast || by === 'key')) picker.setOpen(false)
  }

  const keys = createNodeKeys({
    rows: () => matches.value ?? active.value?.parent!.childNodes ?? [],
    active: () => active.value,
    activate,
    inward: enter,
    outward: (node) => !matches.value && activate(node.level > 1 ? node.parent! : node),
    press: (node) => press(node, 'key'),
  })

  return { parents, matches, active, keys, open, press }
}
