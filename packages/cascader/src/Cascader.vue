<script setup lang="ts" generic="T extends object">
import { MtInput } from '@mortise/input'
import { select as english } from '@mortise/locale/texts'
import { PickerField, type TreeNode } from '@mortise/tree-model/internal'
import { useFormControl, useTexts } from '@mortise/utils'
import { shallowRef, useId } from 'vue'
import Panel from './Panel.vue'
import type { CascaderInstance, CascaderNode, CascaderProps } from './types'
import { useCascader } from './use-cascader'
import { useColumns } from './use-columns'

defineOptions({ name: 'MtCascader', inheritAttrs: false })

const props = withDefaults(defineProps<CascaderProps<T>>(), {
  showAllLevels: true,
  separator: ' / ',
  disabled: undefined,
  validateEvent: true,
})

/** The chosen path, or with `props.multiple` a list of them. Cleared, it is `null` or `[]`. */
const model = defineModel<unknown>()

const emit = defineEmits<{
  /** A person changed the choice. */
  change: [value: unknown]
  /** The choice was cleared. */
  clear: []
  /** One of several choices was removed by its tag. */
  removeTag: [value: unknown]
  /** The panel opened or closed. */
  visibleChange: [open: boolean]
  /** `lazyLoad` failed. The option says so, and offers to try again. */
  loadError: [error: unknown, node: CascaderNode<T>]
}>()

defineSlots<{
  /** Draws an option in place of its label. */
  default?(props: { node: CascaderNode<T>; data: T }): unknown
  /** Inside the box, before the text. */
  prefix?(): unknown
  /** Shows when there are no options. */
  empty?(): unknown
}>()

const typed = (node: TreeNode): CascaderNode<T> => node as CascaderNode<T>

const cascader = useCascader(props as CascaderProps, model, emit, (error, node) =>
  emit('loadError', error, typed(node)),
)
const { picker } = cascader
const columns = useColumns(cascader)
const control = useFormControl(props, {
  flush: () => picker.query.value !== undefined && picker.setOpen(false),
  reset: () => picker.setOpen(false),
})
const t = useTexts('select', english)
const listId = useId()
const field = shallowRef<{ native(): HTMLInputElement }>()

function panelAttrs(): object {
  const { matches, parents, active } = columns
  const lists = matches.value ? [matches] : parents.value
  return {
    'aria-haspopup': matches.value ? 'listbox' : 'tree',
    'aria-controls': lists.map((_, at) => `${listId}-at${at}`).join(' '),
    'aria-activedescendant': active.value && `${listId}-${active.value.serial}`,
  }
}

defineExpose<CascaderInstance<T>>({
  focus: () => field.value?.native().focus(),
  blur: () => field.value?.native().blur(),
  getCheckedNodes: (leafOnly) =>
    picker
      .checkedNodes()
      .filter((node) => !leafOnly || node.isLeaf)
      .map(typed),
  togglePopperVisible(open = !picker.isOpen.value) {
    const input = field.value?.native()
    if (!input || input.matches(':disabled')) return
    // Losing focus is what closes it.
    if (open) input.focus()
    picker.setOpen(open)
  },
})
</script>

<template>
  <PickerField
    ref="field"
    class="mt-cascader"
    :box="MtInput"
    :picker
    :control
    :attrs="{ ...$attrs }"
    :keys="columns.keys"
    :panel-attrs
    :count-matches="() => columns.matches.value!.length"
  >
    <template v-if="$slots.prefix" #prefix><slot name="prefix" /></template>
    <template #default="{ anchor, naming }">
      <Panel :cascader :columns :list-id :anchor :naming>
        <template #default="{ node }">
          <slot :node="typed(node)" :data="typed(node).data">
            <span class="mt-nodes__label">{{ node.label }}</span>
          </slot>
        </template>
        <template #empty>
          <slot name="empty">{{ t(picker.query.value ? 'noMatch' : 'noData') }}</slot>
        </template>
      </Panel>
    </template>
  </PickerField>
</template>
