<script setup lang="ts">
import {
  fieldKey,
  isServerRender,
  provideCascade,
  toLength,
  useInherited,
  vCssVars,
  wasPassed,
} from '@mortise/utils/internal'
import { provide, shallowRef, type VNode } from 'vue'
import { Item } from './item'
import { joinForm } from './join-form'
import { isOwn } from './ownership'
import { linkOnServer, type ServerContent } from './server-control'
import type { FormItemInstance, FormItemProps, FormItemSlots } from './types'
import { usePageLinks } from './use-page-links'

defineOptions({ name: 'MtFormItem' })

const props = withDefaults(defineProps<FormItemProps>(), {
  required: undefined,
  showMessage: undefined,
  inlineMessage: undefined,
  disabled: undefined,
})

const slots = defineSlots<FormItemSlots>()

const root = shallowRef<HTMLElement>()
const isOnItsOwn = !props.prop && wasPassed('value')
const item = new Item(props, slots, root, isOnItsOwn)
const { id, layout } = item
const inherited = useInherited(props)

defineExpose<FormItemInstance>(joinForm(item))
provide(fieldKey, item)
provideCascade(props)

usePageLinks(item)

const isOnServer = isServerRender()
let onServer: ServerContent | undefined

/** The slot is rendered once, for the label and the content alike. */
function serverContent(): ServerContent {
  const attrs = item.attrs()
  return (onServer ??= linkOnServer((slots.default?.({ attrs }) ?? []) as VNode[], attrs))
}

const labelAttrs = (): object => ({
  id: `${id}-label`,
  class: 'mt-form-item__label',
  for: props.for ?? (isOnServer ? serverContent().controlId : undefined) ?? id,
  // Only the server knows a control's own id at this point. A browser sets it after the render.
  'data-allow-mismatch': 'attribute',
  'data-required': item.isRequired() && !layout?.value.hideRequiredAsterisk ? '' : undefined,
})

const showsMessage = (): boolean => props.showMessage ?? layout?.value.showMessage ?? true
const isMessageInline = (): boolean =>
  !!(props.inlineMessage ?? layout?.value.inlineMessage) && showsMessage()

const messageAttrs = (): object => ({
  id: `${id}-message`,
  class: showsMessage() ? 'mt-form-item__message' : 'mt-hidden',
  'aria-live': 'polite',
  'data-tone': item.status() === 'warning' ? 'warning' : 'danger',
})

/** Focus that moves within the item, from a radio to the next or to a clear button, is no blur. */
function onBlur({ target, relatedTarget }: FocusEvent): void {
  const staysInside = root.value?.contains(relatedTarget as Node)
  if (!staysInside && isOwn(root.value, target as Element)) item.onBlur()
}
</script>

<template>
  <div
    ref="root"
    v-css-vars="{ '--mt-item-label-width': toLength(labelWidth) }"
    class="mt-form-item"
    :data-size="inherited.size"
    :data-status="item.status()"
    :data-label-position="labelPosition || (layout?.labelPosition ?? 'top')"
    :data-label-width="labelWidth"
    :data-inline-message="isMessageInline() || undefined"
    @blur.capture="onBlur"
  >
    <label v-if="$slots.label" v-bind="labelAttrs()"
      ><slot name="label" :label="label ?? ''"
    /></label>
    <label v-else-if="label" v-bind="labelAttrs()">{{ label }}{{ layout?.labelSuffix }}</label>
    <div class="mt-form-item__content">
      <component :is="() => serverContent().nodes" v-if="isOnServer" />
      <slot v-else :attrs="item.attrs()" />
      <div v-if="isMessageInline()" v-bind="messageAttrs()">
        <slot
          v-if="$slots.error && item.status() === 'error'"
          name="error"
          :error="item.message()!"
        />
        <template v-else>{{ item.message() }}</template>
      </div>
    </div>
    <div v-if="item.has('hint')" :id="`${id}-hint`" class="mt-form-item__hint">
      <slot name="hint">{{ hint }}</slot>
    </div>
    <!-- One of these is always there: a live region is heard only if it exists before its text. -->
    <div v-if="$slots.error && !isMessageInline()" v-bind="messageAttrs()">
      <slot v-if="item.status() === 'error'" name="error" :error="item.message()!" />
      <template v-else>{{ item.message() }}</template>
    </div>
    <div v-else-if="!isMessageInline()" v-bind="messageAttrs()">{{ item.message() }}</div>
  </div>
</template>
