<script setup lang="ts">
import {
  clearValidate,
  createForm,
  engineKey,
  engineOf,
  resetFields,
  selectionOf,
  useBinding,
  validate,
} from '@mortise/form/internal'
import { cascadeKey, fieldKey } from '@mortise/utils/internal'
import { warn } from '@mortise/validator/internal'
import { getCurrentInstance, inject, onBeforeUpdate, provide, useId } from 'vue'
import { ItemState } from './item-state'
import { renderItem } from './render-item'
import type { FormItemInstance, FormItemProps, FormItemSlots } from './types'

defineOptions({ name: 'MtFormItem' })

const props = withDefaults(defineProps<FormItemProps>(), {
  required: undefined,
  showMessage: undefined,
  disabled: undefined,
})

defineSlots<FormItemSlots>()

const instance = getCurrentInstance()!
const standalone = !props.prop && 'value' in (instance.vnode.props ?? {})
const form = standalone
  ? engineOf(createForm({ model: () => ({ value: props.value }) }))
  : inject(engineKey, null)

const item = new ItemState(useId(), instance, standalone)
if (form) item.binding = useBinding(form, item)
provide(fieldKey, item)
provide(cascadeKey, item)
onBeforeUpdate(() => item.noticeProps())

if (process.env.NODE_ENV !== 'production' && (props.prop || props.rules) && !item.binding?.field) {
  warn(
    `MtFormItem "${props.label ?? props.prop}" checks nothing: it needs "prop" in a form, or "value".`,
  )
}

const own = (): ReturnType<typeof selectionOf> => selectionOf([item.binding!])

defineExpose<FormItemInstance>({
  async validate(callback) {
    if (form) return validate(form, own(), callback)
    await callback?.(true)
    return true
  },
  // The value of an item on its own belongs to its parent.
  resetField: () => void (form && (standalone ? clearValidate : resetFields)(form, own())),
  clearValidate: () => void (form && clearValidate(form, own())),
})
</script>

<template>
  <component :is="renderItem(item)" />
</template>
