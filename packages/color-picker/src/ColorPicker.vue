<script setup lang="ts">
import { MtInput } from '@mortise/input'
import { colorPicker as english } from '@mortise/locale/texts'
import { useFormControl, useTexts, type FieldStatus } from '@mortise/utils'
import {
  ChevronDownGlyph,
  controlAttrs,
  hasFocusIn,
  joinIds,
  provideStatus,
  rootAttrsWithClick,
  withoutClick,
  useOwnProblem,
} from '@mortise/utils/internal'
import { computed, nextTick, onDeactivated, shallowRef, useAttrs, useId, watch } from 'vue'
import { parseColor, toCss } from './color'
import Panel from './Panel.vue'
import type { ColorPickerProps } from './types'
import { useColor } from './use-color'

defineOptions({ name: 'MtColorPicker', inheritAttrs: false })

const props = withDefaults(defineProps<ColorPickerProps>(), {
  clearable: true,
  disabled: undefined,
  validateEvent: true,
})

/** The colour. It is `null` while the text is empty or no colour. */
const model = defineModel<string | null>()

const emit = defineEmits<{
  /** A drag, a key press, a swatch or an edit of the text has ended with another colour. */
  change: [value: string | null]
  /** The colour in the panel, at each move. */
  activeChange: [value: string | null]
  /** Focus came into the field. */
  focus: [event: FocusEvent]
  /** Focus left the field and its panel. */
  blur: [event: FocusEvent]
}>()

const attrs = useAttrs()
const t = useTexts('colorPicker', english)
const messageId = useId()
const root = shallowRef<HTMLElement>()
const opener = shallowRef<HTMLElement>()
const isOpen = shallowRef(false)
const native = (): HTMLInputElement => root.value!.querySelector('input')!

const { value, text, problem, type, pick, commit, discard } = useColor(props, model, (next) =>
  emit('change', next),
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

const swatch = computed(() => {
  const given = value.value ?? ''
  // A server knows no names, so they go as they are. So does what only a browser reads: `oklch()`.
  const color = /^[a-z]+$/i.test(given) && !/^[a-f]+$/i.test(given) ? undefined : parseColor(given)
  return color ? toCss(color) : /^([a-z]+|(okl|l|hwb|color|var)[\w-]*\(.*)$/i.exec(given)?.[0]
})

function show(): void {
  isOpen.value = !props.readonly && !native().matches(':disabled')
}

function hide(): void {
  if (isOpen.value && hasFocusIn(root.value)) opener.value?.focus()
  isOpen.value = false
}

const toggle = (): void => (isOpen.value ? hide() : show())
watch(() => control.disabled || props.readonly, hide)
onDeactivated(hide)

function onPick(next: string | null): void {
  pick(next)
  emit('activeChange', next)
}

function onFocusChange(event: FocusEvent): void {
  if (root.value?.contains(event.relatedTarget as Node)) return
  if (event.type === 'focusin') return emit('focus', event)
  isOpen.value = false
  emit('blur', event)
}

function textAttrs(): object {
  const field = control.attrs
  if (ownProblem.value) {
    field['aria-invalid'] = 'true'
    field['aria-describedby'] = joinIds(messageId, field['aria-describedby'])
  }
  return controlAttrs(withoutClick(attrs), field, {
    autocomplete: 'off',
    autocapitalize: 'none',
    spellcheck: false,
    onFocus: () => (isOpen.value = false),
    onBlur: commit,
    onKeydown(event: KeyboardEvent) {
      if (event.key !== 'ArrowDown' || event.isComposing) return
      // Firefox would go on to apply the key to the slider that now gets focus.
      event.preventDefault()
      show()
    },
  })
}

defineExpose({
  focus: (): void => native().focus(),
  blur: (): void => root.value?.querySelector<HTMLElement>(':focus')?.blur(),
  show,
  hide,
})
</script>

<template>
  <div
    ref="root"
    class="mt-color-picker"
    v-bind="rootAttrsWithClick($attrs)"
    :hidden="$attrs.hidden as boolean"
    :data-size="control.size"
    :data-format="colorFormat || (showAlpha ? 'rgb' : 'hex')"
    :data-alpha="showAlpha || undefined"
    @focusin="onFocusChange"
    @focusout="onFocusChange"
  >
    <MtInput
      v-bind="textAttrs()"
      :model-value="text"
      :size="control.size"
      :disabled="control.disabled"
      :readonly
      @update:model-value="type(`${$event}`)"
      @change="commit"
    >
      <template #prefix>
        <span
          class="mt-color-picker__swatch"
          :data-empty="!value || undefined"
          @mousedown.prevent
          @click.prevent="toggle"
        >
          <svg aria-hidden="true" fill="none">
            <rect width="100%" height="100%" :fill="swatch" />
          </svg>
        </span>
      </template>
      <template v-if="!readonly" #suffix>
        <button
          ref="opener"
          type="button"
          class="mt-input__action"
          aria-haspopup="dialog"
          :aria-label="t('choose')"
          :aria-expanded="isOpen"
          :disabled="control.disabled"
          @mousedown.prevent
          @click="toggle"
        >
          <ChevronDownGlyph />
        </button>
      </template>
    </MtInput>
    <Panel
      v-if="isOpen"
      :class="popperClass"
      :settings="props"
      :value
      :anchor="native().parentElement!"
      @pick="onPick"
      @end="commit"
      @close="hide"
      @leave="hide"
    />
    <input
      v-if="name"
      type="hidden"
      :name
      :form="$attrs.form as string"
      :value="value ?? ''"
      :disabled="control.disabled"
    />
    <div
      v-if="!control.inField"
      :id="messageId"
      class="mt-color-picker__message"
      data-tone="danger"
      aria-live="polite"
    >
      {{ ownProblem }}
    </div>
  </div>
</template>
