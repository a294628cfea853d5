<script setup lang="ts">
import { layoutKey } from '@mortise/form/internal'
import {
  provideCascade,
  slotOutlet,
  toLength,
  useInherited,
  vCssVars,
  type RegisteredControl,
} from '@mortise/utils/internal'
import { computed, inject, shallowRef, useId } from 'vue'
import { attrsOf, provideToControls, statusOf, type ItemParts } from './item'
import { isOwn } from './ownership'
import { findSlotControl, type SlotControl } from './slot-control'
import type { FormItemInstance, FormItemProps, FormItemSlots } from './types'
import { useItemBinding } from './use-item-binding'
import { useUnawareControl } from './use-unaware-control'

defineOptions({ name: 'MtFormItem' })

const props = withDefaults(defineProps<FormItemProps>(), {
  required: undefined,
  showMessage: undefined,
  disabled: undefined,
})

const slots = defineSlots<FormItemSlots>()

const id = useId()
const root = shallowRef<HTMLElement>()
const controls = shallowRef<readonly RegisteredControl[]>([])
const layout = inject(layoutKey, null)
const inherited = useInherited(props)
const { binding, methods } = useItemBinding(
  props,
  () => root.value,
  () => controls.value,
)

const has = (part: 'label' | 'hint'): boolean => !!(props[part] || slots[part])
const item: ItemParts = { id, props, binding, layout, controls, has }
const status = computed(() => statusOf(item))
const message = (): string | undefined => (binding ? binding.message : props.error)

provideToControls(item)
provideCascade(props)
useUnawareControl(item, root)

function renderContent(): SlotControl {
  const attrs = attrsOf(item)
  return findSlotControl(slotOutlet(slots, 'default', { attrs }), attrs)
}

/** Focus that moves within the item, from a radio to the next or to a clear button, is no blur. */
function onBlur({ target, relatedTarget }: FocusEvent): void {
  const staysInside = root.value?.contains(relatedTarget as Node)
  if (!staysInside && isOwn(root.value, target as Element)) binding?.onBlur()
}

defineExpose<FormItemInstance>(methods)
</script>

<template>
  <div
    ref="root"
    v-css-vars="{ '--mt-item-label-width': toLength(labelWidth) }"
    class="mt-form-item"
    :data-size="inherited.size"
    :data-status="status"
    :data-label-position="layout?.labelPosition ?? 'top'"
    :data-label-width="labelWidth"
    @blur.capture="onBlur"
  >
    <!-- A list of one: the slot is rendered first, so that the label can name the control in it. -->
    <template v-for="({ content, controlId }, key) in [renderContent()]" :key>
      <label
        v-if="has('label')"
        :id="`${id}-label`"
        class="mt-form-item__label"
        :for="props.for ?? controlId ?? id"
        :data-required="
          (binding?.required ?? required) && !layout?.hideRequiredAsterisk ? '' : undefined
        "
      >
        <slot v-if="$slots.label" name="label" :label="label ?? ''" />
        <template v-else>{{ label }}{{ layout?.labelSuffix }}</template>
      </label>
      <div class="mt-form-item__content"><component :is="content" /></div>
    </template>
    <div v-if="has('hint')" :id="`${id}-hint`" class="mt-form-item__hint">
      <slot name="hint">{{ hint }}</slot>
    </div>
    <!-- Always there: a live region is heard only if it exists before its text does. -->
    <div
      :id="`${id}-message`"
      :class="(showMessage ?? layout?.showMessage ?? true) ? 'mt-form-item__message' : 'mt-hidden'"
      aria-live="polite"
      :data-tone="status === 'warning' ? 'warning' : 'danger'"
    >
      <slot v-if="status === 'error' && $slots.error" name="error" :error="message()!" />
      <template v-else>{{ message() }}</template>
    </div>
  </div>
</template>
