<script setup lang="ts">
// The box of a picker, with its panel in the slot.
import { input as english } from '@mortise/locale/texts'
import { useTexts } from '@mortise/utils'
import {
  CloseGlyph,
  controlAttrs,
  joinIds,
  rootAttrsWithClick,
  statusGlyph,
  toneOf,
  vEarlyInput,
  withoutClick,
} from '@mortise/utils/internal'
import { computed, type FunctionalComponent } from 'vue'
import { useBoxEvents } from './use-box-events'
import { useNativeForm } from './use-native-form'
import type { Picker } from './use-picker'

const { picker, attrs } = defineProps<{
  picker: Picker
  icon: FunctionalComponent
  /** What the app put on the picker. */
  attrs: Record<string, unknown>
}>()

const { id, rules, control, t, entries, isOpen, message, problem, isRevealed } = picker
const { props } = rules
const inputText = useTexts('input', english)
const { root, onBox, onKeydown, onButton, clear } = useBoxEvents(picker)
useNativeForm(picker)

const ownMessage = computed(() =>
  isRevealed.value && !control.inField ? message.value : undefined,
)

function fieldAttrs(): Record<string, unknown> {
  const field = control.attrs
  if (ownMessage.value) {
    field['aria-invalid'] = 'true'
    field['aria-describedby'] = joinIds(`${id}-message`, field['aria-describedby'])
  }
  return controlAttrs(withoutClick(attrs), field)
}

/** The label of a range names the group, and each input is named after its end. */
function groupAttrs(): object {
  if (!rules.isRange) return {}
  const { 'aria-label': label, 'aria-labelledby': by, 'aria-describedby': described } = fieldAttrs()
  return {
    role: 'group',
    'aria-label': label,
    'aria-labelledby': by,
    'aria-describedby': described,
  }
}

function inputAttrs(end: number): object {
  const all = fieldAttrs()
  if (!rules.isRange) return { placeholder: props.placeholder, ...all }
  const placeholder = end ? props.endPlaceholder : props.startPlaceholder
  return {
    ...all,
    id: end ? undefined : all.id,
    placeholder: placeholder ?? (end ? t('end') : (props.placeholder ?? t('start'))),
    'aria-label': placeholder || t(end ? 'end' : 'start'),
    'aria-labelledby': undefined,
    'aria-invalid': end === (problem.value?.end ?? 0) ? all['aria-invalid'] : undefined,
  }
}

function posted(end: number): string {
  const value = [picker.value.value].flat()[end]
  return (value instanceof Date ? value.toJSON() : value?.toString()) ?? ''
}
</script>

<template>
  <div class="mt-dates" v-bind="rootAttrsWithClick(attrs)" :data-size="control.size" v-on="root">
    <div
      :ref="picker.box"
      class="mt-dates__box"
      :data-tone="toneOf(ownMessage ? 'error' : control.status)"
      v-bind="groupAttrs()"
      v-on="onBox"
    >
      <span class="mt-dates__ends" :data-kind="rules.kind">
        <template v-for="({ text }, end) in entries" :key="end">
          <span v-if="end" class="mt-dates__separator" aria-hidden="true">
            <slot name="separator">{{ props.rangeSeparator ?? '–' }}</slot>
          </span>
          <!-- A server's zone may make another text of a timestamp. Hydration writes the right one. -->
          <input
            v-early-input
            class="mt-dates__input"
            role="combobox"
            autocomplete="off"
            aria-haspopup="dialog"
            data-allow-mismatch="attribute"
            :aria-expanded="isOpen"
            :aria-controls="isOpen ? id : undefined"
            :value="text"
            :readonly="props.readonly || !props.editable"
            :disabled="control.disabled"
            v-bind="inputAttrs(end)"
            @input="picker.type(($event.target as HTMLInputElement).value, end)"
            @keydown="onKeydown($event, end)"
          />
        </template>
      </span>
      <button
        v-if="
          props.clearable &&
          !props.readonly &&
          !control.disabled &&
          entries.some(({ text }) => text)
        "
        type="button"
        class="mt-dates__action"
        tabindex="-1"
        data-clear
        :aria-label="inputText('clear')"
        @click="clear"
      >
        <CloseGlyph />
      </button>
      <button
        type="button"
        class="mt-dates__action"
        tabindex="-1"
        :aria-label="t(rules.kind === 'time' ? 'chooseTime' : 'chooseDate')"
        :aria-expanded="isOpen"
        :disabled="control.disabled || props.readonly"
        @click="onButton"
      >
        <component :is="icon" />
      </button>
      <component
        :is="statusGlyph(control.status)"
        v-if="control.status && control.statusIcon"
        class="mt-dates__status"
        :data-tone="control.status === 'success' ? 'success' : undefined"
      />
    </div>
    <slot v-if="isOpen" />
    <input
      v-for="end in props.name ? rules.ends : []"
      :key="end"
      type="hidden"
      data-allow-mismatch="attribute"
      :name="Array.isArray(props.name) ? props.name[end] : props.name"
      :form="attrs.form as string"
      :value="posted(end)"
      :disabled="control.disabled"
    />
    <div
      v-if="!control.inField"
      :id="`${id}-message`"
      class="mt-dates__message"
      data-tone="danger"
      aria-live="polite"
    >
      {{ ownMessage }}
    </div>
  </div>
</template>
