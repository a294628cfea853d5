<script setup lang="ts" generic="T extends object">
import { MtInput } from '@mortise/input'
import { select as english } from '@mortise/locale/texts'
import { PickerField, type TreeNode } from '@mortise/tree-model/internal'
import { useFormControl, useTexts } from '@mortise/utils'
import { shallowRef, useId } from 'vue'
import Panel from './Panel.vue'
import type { TreeSelectProps } from './types'
import { useTreeSelect } from './use-tree-select'

defineOptions({ name: 'MtTreeSelect', inheritAttrs: false })

const props = withDefaults(defineProps<TreeSelectProps<T>>(), {
  disabled: undefined,
  validateEvent: true,
})

/** The chosen key, or with `multiple` a list of them. Cleared, it is `null` or `[]`. */
const model = defineModel<unknown>()

const emit = defineEmits<{
  /** A person changed the choice. */
  change: [value: unknown]
  /** The choice was cleared. */
  clear: []
  /** One of several values was removed by its tag. */
  removeTag: [value: unknown]
  /** The panel opened or closed. */
  visibleChange: [open: boolean]
  /** A node's label was pressed. */
  nodeClick: [data: T, node: TreeNode<T>]
  /** `load` failed. The node says so, and offers to try again. */
  loadError: [error: unknown, node: TreeNode<T>]
}>()

defineSlots<{
  /** Draws a node in place of its label. */
  default?(props: { node: TreeNode<T>; data: T }): unknown
  /** Inside the box, before the text. */
  prefix?(): unknown
  /** Shows when there are no nodes. */
  empty?(): unknown
}>()

const typed = (node: TreeNode): TreeNode<T> => node as TreeNode<T>

const select = useTreeSelect(props as TreeSelectProps, model, {
  emit,
  onPress: (node) => emit('nodeClick', typed(node).data, typed(node)),
  onLoadError: (error, node) => emit('loadError', error, typed(node)),
})
const { picker, active, keys } = select
const control = useFormControl(props, {
  flush: () => picker.query.value !== undefined && picker.setOpen(false),
  reset: () => picker.setOpen(false),
})
const t = useTexts('select', english)
const listId = useId()
const field = shallowRef<{ native(): HTMLInputElement }>()

const panelAttrs = (): object => ({
  'aria-controls': listId,
  'aria-activedescendant': active.value && `${listId}-${active.value.serial}`,
})

defineExpose({
  focus: (): void => field.value?.native().focus(),
  blur: (): void => field.value?.native().blur(),
  /** The node of a key, once it is loaded. */
  getNode: (key: unknown) => picker.tree.find(key) as TreeNode<T> | undefined,
})
</script>

<template>
  <PickerField
    ref="field"
    class="mt-tree-select"
    :box="MtInput"
    :picker
    :control
    :attrs="{ ...$attrs }"
    :keys
    :panel-attrs
    :count-matches="() => picker.tree.rows().filter((node) => node.isMatch).length"
  >
    <template v-if="$slots.prefix" #prefix><slot name="prefix" /></template>
    <template #default="{ anchor, naming }">
      <Panel :id="listId" :select :anchor :naming :has-ticks="showCheckbox">
        <template #default="{ node }">
          <slot :node="typed(node)" :data="typed(node).data">
            <span class="mt-nodes__label">{{ node.label }}</span>
          </slot>
        </template>
        <template #empty>
          <slot name="empty">{{
            picker.query.value ? t('noMatch') : (emptyText ?? t('noData'))
          }}</slot>
        </template>
      </Panel>
    </template>
  </PickerField>
</template>
