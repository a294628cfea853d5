<script setup lang="ts">
import { MtInput, type InputInstance } from '@mortise/input'
import { inputNumber as english } from '@mortise/locale/texts'
import { useFormControl, useTexts, type FieldStatus } from '@mortise/utils'
import {
  ChevronDownGlyph,
  controlAttrs,
  joinIds,
  MinusGlyph,
  PlusGlyph,
  provideStatus,
  rootAttrsWithClick,
  withoutClick,
  useOwnProblem,
} from '@mortise/utils/internal'
import { computed, nextTick, onMounted, shallowRef, useAttrs, useId } from 'vue'
import { notationOf, toPlain } from './notation'
import { isInSentence } from './sentence'
import type { InputNumberProps } from './types'
import { useNumber } from './use-number'

defineOptions({ name: 'MtInputNumber', inheritAttrs: false })

const props = withDefaults(defineProps<InputNumberProps>(), {
  step: 1,
  controls: true,
  inline: undefined,
  disabled: undefined,
  validateEvent: true,
})

const emit = defineEmits<{
  /** The number, after each edit. */
  'update:modelValue': [value: number | null]
  /** An edit or a step is finished. */
  change: [value: number | null, previous: number | null]
}>()

defineSlots<{
  /** Inside the box, before the number. */
  prefix?(): unknown
  /** Inside the box, after the number. */
  suffix?(): unknown
}>()

const attrs = useAttrs()
const root = shallowRef<HTMLElement>()
const input = shallowRef<InputInstance>()
const t = useTexts('inputNumber', english)
const messageId = useId()

const { notation, value, text, problem, type, commit, set, stepBy, discard } = useNumber(
  props,
  emit,
)
const control = useFormControl(props, {
  problem: () => problem.value,
  reset() {
    discard()
    // The input holds text of its own while it is being composed.
    void nextTick(() => tellInput('reset'))
  },
  flush() {
    tellInput('flush')
    commit()
    revealProblem()
  },
})
const { shown: ownProblem, reveal: revealProblem } = useOwnProblem(root, problem, {
  inField: () => control.inField,
  discard,
})
const tellInput = provideStatus(control, (): FieldStatus | undefined =>
  ownProblem.value ? 'error' : undefined,
)

const hasWordsAround = shallowRef(false)
onMounted(() => (hasWordsAround.value = isInSentence(root.value!)))

// A phone's decimal keypad has no minus, and only the decimal mark of the phone's own language.
const deviceMark = shallowRef<string>()
onMounted(() => (deviceMark.value = notationOf(navigator.language).decimal))
const inputmode = computed(() => {
  if ((props.min ?? -1) < 0) return 'text'
  return props.precision === 0
    ? 'numeric'
    : deviceMark.value === notation.value.decimal
      ? 'decimal'
      : 'text'
})

function spinAttrs(): object {
  const { min, max, prepend, append } = props
  const field = control.attrs
  if (ownProblem.value) {
    field['aria-invalid'] = 'true'
    field['aria-describedby'] = joinIds(messageId, field['aria-describedby'])
  }
  return controlAttrs(withoutClick(attrs), field, {
    role: 'spinbutton',
    autocomplete: 'off',
    inputmode: inputmode.value,
    'aria-valuemin': Number.isFinite(min) ? min : undefined,
    'aria-valuemax': Number.isFinite(max) ? max : undefined,
    'aria-valuenow': value.value ?? undefined,
    'aria-valuetext': text.value ? joinIds(prepend, text.value, append) : undefined,
    onKeydown,
    onBlur: commit,
  })
}

const STEPS: Record<string, number> = { ArrowUp: 1, ArrowDown: -1, PageUp: 10, PageDown: -10 }

/** A keypad has one mark, whichever the language, and it means the decimal one. */
const isKeypadMark = ({ code, key }: KeyboardEvent): boolean =>
  ['NumpadDecimal', 'NumpadComma'].includes(code) &&
  '.,'.includes(key) &&
  key !== notation.value.decimal

function typeDecimalMark(element: HTMLInputElement): void {
  const data = notation.value.decimal
  element.setRangeText(data, element.selectionStart!, element.selectionEnd!, 'end')
  element.dispatchEvent(new InputEvent('input', { bubbles: true, inputType: 'insertText', data }))
}

function onKeydown(event: KeyboardEvent): void {
  const { key, isComposing, shiftKey, ctrlKey, metaKey, altKey } = event
  if (props.readonly || isComposing || shiftKey || ctrlKey || metaKey || altKey) return
  const bound = key === 'Home' ? props.min : key === 'End' ? props.max : undefined
  if (key in STEPS) stepBy(STEPS[key])
  else if (Number.isFinite(bound)) set(bound!)
  else if (isKeypadMark(event)) typeDecimalMark(event.target as HTMLInputElement)
  else return
  event.preventDefault()
}

/** Focus would bring up a phone's keyboard, so only a mouse moves it into the text. */
const isByMouse = shallowRef(true)

function onStepMousedown(event: MouseEvent): void {
  if (!isByMouse.value) event.preventDefault()
}

const buttons = computed(() => [
  {
    times: -1,
    name: 'decrease',
    glyph: MinusGlyph,
    atEnd: value.value !== null && value.value <= (props.min ?? -Infinity),
  } as const,
  {
    times: 1,
    name: 'increase',
    glyph: PlusGlyph,
    atEnd: value.value !== null && value.value >= (props.max ?? Infinity),
  } as const,
])

defineExpose({ focus: (): void => input.value?.focus(), blur: (): void => input.value?.blur() })
</script>

<template>
  <div
    ref="root"
    class="mt-input-number"
    v-bind="rootAttrsWithClick($attrs)"
    :data-inline="(inline ?? hasWordsAround) || undefined"
  >
    <MtInput
      ref="input"
      v-bind="spinAttrs()"
      :model-value="text"
      :size="control.size"
      :disabled="control.disabled"
      :readonly="readonly"
      @update:model-value="type(`${$event}`)"
      @change="commit"
    >
      <template v-if="prepend" #prepend>{{ prepend }}</template>
      <template v-if="$slots.prefix" #prefix><slot name="prefix" /></template>
      <template v-if="$slots.suffix || (controls && !readonly && !control.disabled)" #suffix>
        <slot name="suffix" />
        <span
          v-if="controls && !readonly && !control.disabled"
          class="mt-input-number__steps"
          :data-position="controlsPosition || undefined"
        >
          <button
            v-for="{ times, name: action, glyph, atEnd } in buttons"
            :key="action"
            type="button"
            class="mt-input__action mt-input-number__step"
            tabindex="-1"
            :aria-label="t(action)"
            :aria-disabled="atEnd || undefined"
            @pointerdown="isByMouse = !['touch', 'pen'].includes($event.pointerType)"
            @mousedown="onStepMousedown"
            @click="stepBy(times)"
          >
            <component :is="controlsPosition ? ChevronDownGlyph : glyph" />
          </button>
        </span>
      </template>
      <template v-if="append" #append>{{ append }}</template>
    </MtInput>
    <input
      v-if="name"
      type="hidden"
      :name="name"
      :form="$attrs.form as string"
      :value="value === null ? '' : toPlain(value)"
      :disabled="control.disabled"
    />
    <div
      v-if="!control.inField"
      :id="messageId"
      class="mt-input-number__message"
      data-tone="danger"
      aria-live="polite"
    >
      {{ ownProblem }}
    </div>
  </div>
</template>
