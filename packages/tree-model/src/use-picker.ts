// The value of a tree select or a cascader, and whether its panel is open.
import { clearedValue } from '@mortise/utils/internal'
import { computed, nextTick, shallowRef, watch, type ComputedRef, type Ref } from 'vue'
import { foldLabel } from './filter'
import type { TreeModel } from './model'
import type { Branch } from './node'
import type { PickerProps } from './types'

export interface PickerEmit {
  (event: 'change', value: unknown): void
  (event: 'clear'): void
  (event: 'removeTag', value: unknown): void
  (event: 'visibleChange', open: boolean): void
}

export interface PickerOptions {
  props: PickerProps
  model: Ref<unknown>
  emit: PickerEmit
  tree: TreeModel
  isMultiple(): boolean
  /** A parent's box stands for its leaves. */
  isLinked(): boolean
  /** A parent is a value of its own. */
  takesParents(): boolean
  nodeOf(value: unknown): Branch | undefined
  valueFor(node: Branch): unknown
  labelOf(value: unknown, node: Branch | undefined): string
}

export interface Chosen {
  value: unknown
  /** Absent while the data lacks it. */
  node: Branch | undefined
  label: string
}

export interface Picker extends Pick<PickerOptions, 'props' | 'tree' | 'isMultiple'> {
  isOpen: Ref<boolean>
  /** What is typed. Absent until something is. */
  query: Ref<string | undefined>
  /** The node that the person last went to. */
  pointed: Ref<Branch | undefined>
  chosen: ComputedRef<Chosen[]>
  isChosen(node: Branch): boolean
  /** The chosen nodes, and the parents that they tick. */
  checkedNodes(): Branch[]
  canChoose(node: Branch): boolean
  setOpen(open: boolean): void
  /** Among several values, takes away one that is chosen. */
  choose(node: Branch): void
  /** For autofill. Gives whether a node has that label. */
  chooseNamed(text: string): boolean
  /** Chooses a node that was pressed before its load showed it to be a leaf. */
  chooseIfLeaf(node: Branch): void
  remove(chosen: Chosen): void
  clear(): void
}

const isBlank = (value: unknown): boolean =>
  Array.isArray(value) ? !value.length : (value ?? '') === ''

function withParents(nodes: Branch[], chosen: Set<Branch>): Branch[] {
  const all = new Set(chosen)
  for (const node of nodes.toReversed()) {
    if (node.childNodes.length && node.childNodes.every((child) => all.has(child))) all.add(node)
  }
  return nodes.filter((node) => all.has(node))
}

export function usePicker(options: PickerOptions): Picker {
  const { props, model, emit, tree, isMultiple, valueFor, labelOf } = options
  const isOpen = shallowRef(false)
  const query = shallowRef<string>()
  const pointed = shallowRef<Branch>()
  const pressed = shallowRef<Branch>()
  /** A `change` handler asks for the chosen nodes before the model has come back as a prop. */
  const emitted = shallowRef<{ value: unknown }>()

  const chosen = computed(() => {
    const { value } = emitted.value ?? model
    const values = isBlank(value) ? [] : isMultiple() && Array.isArray(value) ? value : [value]
    return values.map((each: unknown) => {
      const node = options.nodeOf(each)
      return { value: each, node, label: labelOf(each, node) }
    })
  })
  const chosenNodes = computed(() => new Set(chosen.value.flatMap(({ node }) => node ?? [])))
  const isChosen = (node: Branch): boolean => chosenNodes.value.has(node)
  const canChoose = (node: Branch): boolean =>
    !node.disabled && (options.takesParents() || node.isLeaf)

  const showTicks = (): void => tree.checks.replace([...chosenNodes.value].map(({ id }) => id))
  watch(
    () => isOpen.value && chosenNodes.value,
    (nodes) => nodes && showTicks(),
  )

  function setOpen(open: boolean): void {
    if (isOpen.value === open || (open && props.readonly)) return
    query.value = pressed.value = undefined
    pointed.value = open ? chosen.value[0]?.node : undefined
    if (open) tree.load(tree.root())
    emit('visibleChange', (isOpen.value = open))
  }

  function set(value: unknown): void {
    emitted.value = { value }
    model.value = value
    emit('change', value)
    void nextTick(() => (emitted.value = undefined))
  }

  const valuesWhere = (isKept: (each: Chosen) => unknown): unknown[] =>
    chosen.value.filter(isKept).map(({ value }) => value)

  function toggleLinked(node: Branch): void {
    showTicks()
    tree.checks.toggle(node)
    const ends = new Set(tree.checks.having(true).filter((each) => !each.childNodes.length))
    const kept = valuesWhere((each) => !each.node || ends.has(each.node))
    const added = [...ends].filter((each) => !isChosen(each)).map(valueFor)
    if (added.length || kept.length < chosen.value.length) set([...kept, ...added])
  }

  function choose(node: Branch): void {
    if (node.disabled) return
    if (options.isLinked()) toggleLinked(node)
    else if (isMultiple()) {
      const others = valuesWhere((each) => each.node !== node)
      set(isChosen(node) ? others : [...others, valueFor(node)])
    } else if (!isChosen(node)) set(valueFor(node))
  }

  watch(
    () => pressed.value?.status === 'loaded' && pressed.value,
    (node) => {
      if (!node) return
      pressed.value = undefined
      if (!tree.nodes().includes(node) || !node.isLeaf || node.disabled || pointed.value !== node)
        return
      if (!isChosen(node)) choose(node)
      if (!isMultiple()) setOpen(false)
    },
  )

  return {
    props,
    tree,
    isMultiple,
    isOpen,
    query,
    pointed,
    chosen,
    isChosen,
    checkedNodes: () =>
      options.isLinked() ? withParents(tree.nodes(), chosenNodes.value) : [...chosenNodes.value],
    canChoose,
    setOpen,
    choose,
    chooseNamed(text) {
      const wanted = foldLabel(text.trim())
      const node = tree
        .nodes()
        .find((each) => canChoose(each) && foldLabel(labelOf(valueFor(each), each)) === wanted)
      if (node && !isChosen(node)) choose(node)
      return !!node
    },
    chooseIfLeaf: (node) => void (pressed.value = node.isUnloaded ? node : undefined),
    remove(removed) {
      // A saved parent that stayed behind would stand for all its children.
      const above = (options.isLinked() && removed.node?.path) || []
      set(valuesWhere((each) => each !== removed && !above.includes(each.node!)))
      emit('removeTag', removed.value)
    },
    clear() {
      set(isMultiple() ? [] : clearedValue(options.props))
      emit('clear')
      setOpen(false)
    },
  }
}
