<script setup lang="ts">
import { input as english } from '@mortise/locale/texts'
import { useFormControl, useTexts } from '@mortise/utils'
import {
  CloseGlyph,
  controlAttrs,
  EyeGlyph,
  EyeOffGlyph,
  rootAttrs,
  statusGlyph,
  toneOf,
  vCssVars,
  vEarlyInput,
} from '@mortise/utils/internal'
import { shallowRef, useAttrs } from 'vue'
import Addon from './Addon.vue'
import { vTextarea } from './textarea'
import type { InputInstance, InputProps, InputValue, NativeControl } from './types'
import { useText } from './use-text'

defineOptions({ name: 'MtInput', inheritAttrs: false })

const props = withDefaults(defineProps<InputProps>(), {
  type: 'text',
  inputStyle: undefined,
  disabled: undefined,
  validateEvent: true,
})

const emit = defineEmits<{
  /** The new value. Not during IME composition; with `.lazy`, only on `change`. */
  'update:modelValue': [value: InputValue]
  /** The text, after each edit. */
  input: [text: string]
  /** The text, when an edit is finished by blur or Enter. */
  change: [text: string]
  /** The native control got focus. */
  focus: [event: FocusEvent]
  /** The native control lost focus. */
  blur: [event: FocusEvent]
  /** The text was cleared by the button or by `clear()`. */
  clear: []
}>()

defineSlots<{
  /** Inside the box, before the text. */
  prefix?(): unknown
  /** Inside the box, after the text. */
  suffix?(): unknown
  /** Attached before the box. */
  prepend?(): unknown
  /** Attached after the box. */
  append?(): unknown
}>()

const attrs = useAttrs()
const t = useTexts('input', english)
const {
  text,
  textToRender,
  onInput,
  onChange,
  onComposition,
  flush,
  reset,
  clear: clearText,
} = useText(props, emit)
const control = useFormControl(props, { flush, reset })
const native = shallowRef<NativeControl>()
const isRevealed = shallowRef(false)

const rowBounds = (): { minRows?: number; maxRows?: number } =>
  typeof props.autosize === 'object' ? props.autosize : {}

/** What an input and a textarea have in common. */
const nativeAttrs = (): object =>
  controlAttrs(attrs, control.attrs, {
    class: 'mt-input__control',
    value: textToRender(native),
    disabled: control.disabled,
    readonly: props.readonly,
    maxlength: props.maxlength,
    onInput,
    onChange,
    onCompositionstart: onComposition,
    onCompositionend: onComposition,
    onFocus: onFocusChange,
    onBlur: onFocusChange,
    // Only once mounted: server HTML has no `style` attribute.
    ...(props.inputStyle && native.value && { style: props.inputStyle }),
  })

function onFocusChange(event: FocusEvent): void {
  if (event.type === 'focus') emit('focus', event)
  else emit('blur', event)
}

function clear(): void {
  clearText()
  emit('clear')
}

/** A press on the box, an icon or one of its own buttons leaves focus in the text. */
function keepFocus(event: MouseEvent): void {
  const pressed = (event.target as Element).closest(
    ':is(input,textarea,select,a,button,[tabindex]):not(.mt-input__action)',
  )
  if (event.defaultPrevented || (event.currentTarget as Element).contains(pressed)) return
  event.preventDefault()
  native.value!.focus()
}

defineExpose<InputInstance>({
  focus: (options) => native.value?.focus(options),
  blur: () => native.value?.blur(),
  select: () => native.value?.select(),
  clear,
})
</script>

<template>
  <div
    class="mt-input"
    v-bind="rootAttrs($attrs)"
    :data-size="control.size"
    :data-disabled="control.disabled || undefined"
  >
    <Addon v-if="$slots.prepend" class="mt-input__prepend"><slot name="prepend" /></Addon>
    <div class="mt-input__box" :data-tone="toneOf(control.status)" @mousedown="keepFocus">
      <span v-if="prefixIcon || $slots.prefix" class="mt-input__prefix">
        <component :is="prefixIcon" v-if="prefixIcon" aria-hidden="true" />
        <slot name="prefix" />
      </span>
      <textarea
        v-if="type === 'textarea'"
        ref="native"
        v-early-input
        v-textarea="!!autosize"
        v-css-vars="{
          '--mt-input-min-rows': autosize ? (rowBounds().minRows ?? rows) : undefined,
          '--mt-input-max-rows': rowBounds().maxRows,
        }"
        :rows="rowBounds().minRows ?? rows"
        :data-autosize="autosize ? '' : undefined"
        :data-resize="resize"
        v-bind="nativeAttrs()"
      />
      <input
        v-else
        ref="native"
        v-early-input
        :type="showPassword ? (isRevealed ? 'text' : 'password') : type"
        :spellcheck="showPassword ? false : undefined"
        v-bind="nativeAttrs()"
      />
      <template
        v-if="
          clearable ||
          showPassword ||
          showWordLimit ||
          suffixIcon ||
          $slots.suffix ||
          control.statusIcon
        "
      >
        <button
          v-if="clearable && text && !readonly && !control.disabled"
          type="button"
          class="mt-input__action"
          :aria-label="t('clear')"
          @click="(clear(), native!.focus())"
        >
          <CloseGlyph />
        </button>
        <button
          v-if="showPassword && !control.disabled"
          type="button"
          class="mt-input__action"
          :aria-label="t(isRevealed ? 'hidePassword' : 'showPassword')"
          @click="isRevealed = !isRevealed"
        >
          <component :is="isRevealed ? EyeOffGlyph : EyeGlyph" />
        </button>
        <span v-if="showWordLimit && maxlength !== undefined" class="mt-input__count" dir="ltr">
          {{ text.replaceAll('\r\n', '\n').length }} / {{ maxlength }}
        </span>
        <span v-if="suffixIcon || $slots.suffix" class="mt-input__suffix">
          <slot name="suffix" />
          <component :is="suffixIcon" v-if="suffixIcon" aria-hidden="true" />
        </span>
        <component
          :is="statusGlyph(control.status)"
          v-if="control.status && control.statusIcon"
          class="mt-input__status"
          :data-tone="control.status === 'success' ? 'success' : undefined"
        />
      </template>
    </div>
    <Addon v-if="$slots.append" class="mt-input__append"><slot name="append" /></Addon>
  </div>
</template>
