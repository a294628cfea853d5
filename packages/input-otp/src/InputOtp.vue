<script setup lang="ts">
import { inputOtp as english } from '@mortise/locale/texts'
import { useFormControl, useTexts } from '@mortise/utils'
import { controlAttrs, rootAttrs, toneOf, vEarlyInput } from '@mortise/utils/internal'
import { computed, nextTick, shallowRef, watch } from 'vue'
import { isMadeOf, readEdit } from './code'
import type { InputOtpProps } from './types'

defineOptions({ name: 'MtInputOtp', inheritAttrs: false })

const props = withDefaults(defineProps<InputOtpProps>(), {
  length: 6,
  characters: 'digits',
  disabled: undefined,
  validateEvent: true,
})

/** The characters so far. Cleared, it is `''`. */
const model = defineModel<string | null>()

const emit = defineEmits<{
  /** A person's edit has filled every cell, or changed a full code. */
  complete: [code: string]
  /** The code, after each edit. */
  input: [code: string]
  /** Focus has left, and the code is another than when it came. */
  change: [code: string]
}>()

const t = useTexts('inputOtp', english)
const input = shallowRef<HTMLInputElement>()
const box = shallowRef<HTMLElement>()
const count = computed(() => Math.max(1, Math.floor(Number(props.length)) || 6))
const code = computed(() => `${model.value ?? ''}`)
/** The text while an input method is at work, which a render must not disturb. */
const composed = shallowRef<string>()
const text = computed(() => composed.value ?? code.value)
/** Why the last edit was not taken. */
const refusal = shallowRef<keyof typeof english>()
const selection = shallowRef<[start: number, end: number]>()
let codeAtFocus = ''

const control = useFormControl(props, {
  flush: () => composed.value !== undefined && void take(composed.value),
  reset: () => (composed.value = refusal.value = undefined),
})
watch(code, (now) => {
  refusal.value = undefined
  if (now !== composed.value) composed.value = undefined
})

const cells = computed(() => {
  // A longer value from the app shows whole, as it will be submitted.
  const length = Math.max(count.value, code.value.length)
  const [start, end] = selection.value ?? [-1, -1]
  return Array.from({ length }, (_, at) => ({
    character: text.value[at],
    isSelected: at >= start && at < end,
    hasCaret: start === end && at === Math.min(start, length - 1),
    isCaretAfter: start === length,
  }))
})

function send(next: string): void {
  if (next === code.value) return
  model.value = next
  emit('input', next)
  if (next.length === count.value) emit('complete', next)
}

function noteSelection(): void {
  const native = input.value
  selection.value = native?.matches(':focus')
    ? [native.selectionStart!, native.selectionEnd!]
    : undefined
}

async function take(inserted: string): Promise<void> {
  const native = input.value!
  const edit = readEdit(native, inserted, count.value, props.characters)
  const caret = 'caret' in edit ? edit.caret : native.selectionEnd! - inserted.length
  composed.value = undefined
  refusal.value = 'refusal' in edit ? edit.refusal : undefined
  if ('code' in edit) send(edit.code)
  // Where we or the parent refuse the edit, nothing renders.
  await nextTick()
  if (native.value !== text.value) native.value = text.value
  if (native.matches(':focus')) native.setSelectionRange(Math.max(0, caret), Math.max(0, caret))
  noteSelection()
}

function onInput(event: Event): void {
  const { data, inputType, isComposing } = event as InputEvent
  const { value } = input.value!
  // An autofill tells nothing of what it put in.
  if (!isComposing) return void take(inputType?.startsWith('delete') ? '' : (data ?? value))
  composed.value = value
  // A phone's keyboard composes plain letters too, and may never end that by itself.
  if (value.length <= count.value && isMadeOf(value, props.characters)) send(value)
}

/** The input's own text is not where the cells are, so a click is aimed anew. */
function onClick({ clientX: x, clientY: y, detail }: MouseEvent): void {
  const at = [...box.value!.querySelectorAll('.mt-input-otp__cell')].findIndex((cell) => {
    const { right, top, bottom } = cell.getBoundingClientRect()
    return x < right && y >= top && y <= bottom
  })
  if (detail > 1) input.value!.select()
  else if (at >= 0) input.value!.setSelectionRange(at, at + 1)
  noteSelection()
}

const listeners = {
  onInput,
  onClick,
  onCompositionend: ({ data }: CompositionEvent) => take(data),
  onSelectionchange: noteSelection,
  onKeyup: noteSelection,
  onFocus(): void {
    codeAtFocus = code.value
    noteSelection()
  },
  onBlur(): void {
    selection.value = undefined
    if (code.value !== codeAtFocus) emit('change', code.value)
  },
}

defineExpose({ focus: (): void => input.value?.focus(), blur: (): void => input.value?.blur() })
</script>

<template>
  <div
    class="mt-input-otp"
    v-bind="rootAttrs($attrs)"
    :hidden="$attrs.hidden as boolean"
    :data-size="control.size"
    :data-tone="toneOf(control.status)"
  >
    <div ref="box" class="mt-input-otp__box" dir="ltr">
      <!-- No `maxlength`: it would cut a pasted "123 456" short. -->
      <input
        ref="input"
        v-early-input
        class="mt-input-otp__control"
        autocomplete="one-time-code"
        autocapitalize="none"
        autocorrect="off"
        spellcheck="false"
        :inputmode="characters === 'digits' ? 'numeric' : undefined"
        :value="text"
        :readonly
        :disabled="control.disabled"
        v-bind="controlAttrs($attrs, control.attrs, listeners)"
      />
      <span
        v-for="({ character, isSelected, hasCaret, isCaretAfter }, at) in cells"
        :key="at"
        class="mt-input-otp__cell"
        aria-hidden="true"
        :data-selected="isSelected || undefined"
        :data-caret="hasCaret ? (isCaretAfter ? 'after' : 'before') : undefined"
        >{{ character }}</span
      >
    </div>
    <div class="mt-input-otp__message" data-tone="danger" aria-live="polite">
      {{ refusal && t(refusal) }}
    </div>
  </div>
</template>
