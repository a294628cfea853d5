<script setup lang="ts">
import {
  fieldKey,
  provideCascade,
  slotOutlet,
  toLength,
  useInherited,
  useRawProps,
  vCssVars,
} from '@mortise/utils/internal'
import { onBeforeUpdate, onMounted, onUpdated, provide, shallowRef } from 'vue'
import { Item } from './item'
import { joinForm } from './join-form'
import { isOwn } from './ownership'
import { findSlotControl, type SlotControl } from './slot-control'
import type { FormItemInstance, FormItemProps, FormItemSlots } from './types'
import { linkUnawareControl } from './unaware-control'

defineOptions({ name: 'MtFormItem' })

const props = withDefaults(defineProps<FormItemProps>(), {
  required: undefined,
  showMessage: undefined,
  disabled: undefined,
})

const slots = defineSlots<FormItemSlots>()

const root = shallowRef<HTMLElement>()
const item = new Item(props, slots, root, !props.prop && 'value' in useRawProps()())
const { id, layout } = item
const inherited = useInherited(props)

defineExpose<FormItemInstance>(joinForm(item))
provide(fieldKey, item)
provideCascade(props)

/** The slot is rendered once for each render of the item, for the label and the content alike. */
let slotControl: SlotControl | undefined
onBeforeUpdate(() => (slotControl = undefined))

function renderContent(): SlotControl {
  if (slotControl) return slotControl
  const attrs = item.attrs()
  return (slotControl = findSlotControl(slotOutlet(slots, 'default', { attrs }), attrs))
}

const linkControl = (): void => linkUnawareControl(item)
onMounted(linkControl)
onUpdated(linkControl)

const labelAttrs = (): object => ({
  id: `${id}-label`,
  class: 'mt-form-item__label',
  for: props.for ?? renderContent().controlId ?? id,
  'data-required': item.isRequired() && !layout?.value.hideRequiredAsterisk ? '' : undefined,
})

const messageAttrs = (): object => ({
  id: `${id}-message`,
  class:
    (props.showMessage ?? layout?.value.showMessage ?? true)
      ? 'mt-form-item__message'
      : 'mt-hidden',
  'aria-live': 'polite',
  'data-tone': item.status() === 'warning' ? 'warning' : 'danger',
})

/** Focus that moves within the item, from a radio to the next or to a clear button, is no blur. */
function onBlur({ target, relatedTarget }: FocusEvent): void {
  const staysInside = root.value?.contains(relatedTarget as Node)
  if (!staysInside && isOwn(root.value, target as Element)) item.blur()
}
</script>

<template>
  <div
    ref="root"
    v-css-vars="{ '--mt-item-label-width': toLength(labelWidth) }"
    class="mt-form-item"
    :data-size="inherited.size"
    :data-status="item.status()"
    :data-label-position="layout?.labelPosition ?? 'top'"
    :data-label-width="labelWidth"
    @blur.capture="onBlur"
  >
    <label v-if="$slots.label" v-bind="labelAttrs()"
      ><slot name="label" :label="label ?? ''"
    /></label>
    <label v-else-if="label" v-bind="labelAttrs()">{{ label }}{{ layout?.labelSuffix }}</label>
    <div class="mt-form-item__content"><component :is="renderContent().content" /></div>
    <div v-if="item.has('hint')" :id="`${id}-hint`" class="mt-form-item__hint">
      <slot name="hint">{{ hint }}</slot>
    </div>
    <!-- One of these is always there: a live region is heard only if it exists before its text. -->
    <div v-if="$slots.error" v-bind="messageAttrs()">
      <slot v-if="item.status() === 'error'" name="error" :error="item.message()!" />
      <template v-else>{{ item.message() }}</template>
    </div>
    <div v-else v-bind="messageAttrs()">{{ item.message() }}</div>
  </div>
</template>
