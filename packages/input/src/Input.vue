<script setup lang="ts">
import { input as english } from '@mortise/locale/texts'
import { useFormControl } from '@mortise/utils'
import {
  CloseGlyph,
  controlAttrs,
  EyeGlyph,
  EyeOffGlyph,
  rootAttrs,
  statusGlyph,
  useTexts,
  vCssVars,
  type CssVars,
} from '@mortise/utils/internal'
import { shallowRef } from 'vue'
import Addon from './Addon.vue'
import type { InputInstance, InputProps, InputValue } from './types'
import { useText } from './use-text'

defineOptions({ name: 'MtInput', inheritAttrs: false })

const props = withDefaults(defineProps<InputProps>(), {
  type: 'text',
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

const native = shallowRef<HTMLInputElement | HTMLTextAreaElement>()
const revealed = shallowRef(false)
const { text, listeners, flush, replace } = useText(props, emit)
const control = useFormControl(props, { flush })
const t = useTexts('input', english)

function typeAttrs(): object {
  const { type, autosize, rows, showPassword } = props
  if (type === 'textarea')
    return { rows: (typeof autosize === 'object' && autosize.minRows) || rows }
  // Spell checking may send a revealed password to a server.
  return showPassword ? { type: revealed.value ? 'text' : 'password', spellcheck: false } : { type }
}

function rowBounds(): CssVars {
  const { autosize, rows } = props
  if (!autosize) return {}
  const { minRows = rows, maxRows } = autosize === true ? {} : autosize
  return { '--mt-input-min-rows': minRows, '--mt-input-max-rows': maxRows }
}

function clear(): void {
  replace('')
  emit('clear')
}

function onClear(): void {
  clear()
  native.value?.focus()
}

/** A press on the box, an icon or one of its own buttons leaves focus in the text. */
function onMousedown(event: MouseEvent): void {
  const target = event.target as HTMLElement
  const other = target.closest(
    ':is(input,textarea,select,a,button,[tabindex]):not(.mt-input__action)',
  )
  if (other && (event.currentTarget as HTMLElement).contains(other)) return
  event.preventDefault()
  native.value?.focus()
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
    <div v-if="$slots.prepend" class="mt-input__prepend">
      <Addon><slot name="prepend" /></Addon>
    </div>
    <div
      class="mt-input__box"
      :data-tone="
        control.status === 'error' ? 'danger' : control.status === 'warning' ? 'warning' : 'primary'
      "
      @mousedown="onMousedown"
    >
      <span v-if="prefixIcon || $slots.prefix" class="mt-input__prefix">
        <component :is="prefixIcon" v-if="prefixIcon" aria-hidden="true" />
        <slot name="prefix" />
      </span>
      <component
        :is="type === 'textarea' ? 'textarea' : 'input'"
        ref="native"
        v-css-vars="rowBounds()"
        class="mt-input__control"
        v-bind="{ ...typeAttrs(), ...controlAttrs($attrs, control.attrs, listeners) }"
        :value="text"
        :disabled="control.disabled"
        :readonly="readonly"
        :maxlength="maxlength"
        :data-autosize="autosize ? '' : undefined"
        @focus="emit('focus', $event)"
        @blur="emit('blur', $event)"
      />
      <button
        v-if="clearable && text && !readonly && !control.disabled"
        type="button"
        class="mt-input__action"
        :aria-label="t('clear')"
        @click="onClear"
      >
        <CloseGlyph />
      </button>
      <button
        v-if="showPassword && !control.disabled"
        type="button"
        class="mt-input__action"
        :aria-label="t(revealed ? 'hidePassword' : 'showPassword')"
        @click="revealed = !revealed"
      >
        <component :is="revealed ? EyeOffGlyph : EyeGlyph" />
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
        v-if="control.statusIcon && control.status"
        class="mt-input__status"
        :data-tone="control.status === 'success' ? 'success' : undefined"
      />
    </div>
    <div v-if="$slots.append" class="mt-input__append">
      <Addon><slot name="append" /></Addon>
    </div>
  </div>
</template>
