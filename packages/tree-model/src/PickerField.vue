<script setup lang="ts">
import { select as english } from '@mortise/locale/texts'
import { useTexts, type FormControl } from '@mortise/utils'
import {
  ChevronDownGlyph,
  CloseGlyph,
  controlAttrs,
  joinIds,
  postedValue,
  provideStatus,
  rootAttrsWithClick,
  withoutClick,
} from '@mortise/utils/internal'
import { computed, shallowRef, useId, watch, type Component } from 'vue'
import type { KeyHandler } from './keys'
import PickerTags from './PickerTags.vue'
import type { Picker } from './use-picker'
import { usePickerInput } from './use-picker-input'

const { picker, control, attrs, keys, panelAttrs } = defineProps<{
  /** `MtInput`, which stands in a higher layer than this package. */
  box: Component
  picker: Picker
  control: FormControl
  /** What the app put on the control. */
  attrs: Record<string, unknown>
  keys: KeyHandler
  /** Ties the combobox to its open panel. */
  panelAttrs: () => object
  countMatches: () => number
}>()

defineSlots<{
  /** The panel. `naming` gives its list the name of the field. */
  default(props: { anchor: Element; naming: object }): unknown
  prefix?(): unknown
}>()

const { props, isOpen, query, chosen, isMultiple, setOpen } = picker
const tellInput = provideStatus(control)
const t = useTexts('select', english)
const id = useId()
const root = shallowRef<HTMLElement>()
const native = (): HTMLInputElement => root.value!.querySelector('[role=combobox]')!
const listeners = usePickerInput(picker, native, keys)

const isLocked = computed(() => control.disabled || !!props.readonly)
const label = computed(() => (isMultiple() ? undefined : chosen.value[0]?.label))
const hasTags = computed(() => isMultiple() && chosen.value.length > 0)
const text = computed(() => (props.filterable && isOpen.value ? query.value : label.value) ?? '')

watch(isLocked, () => setOpen(false))
// A choice ends the search, even in the middle of a composition.
watch(query, (typed) => typed === undefined && tellInput('reset'), { flush: 'post' })

function comboboxAttrs(): object {
  const field = control.attrs
  field['aria-describedby'] = joinIds(hasTags.value && id, field['aria-describedby'])
  const merged = controlAttrs(withoutClick(attrs), field, {
    ...listeners,
    role: 'combobox',
    autocomplete: 'off',
    spellcheck: false,
    inputmode: props.filterable ? undefined : 'none',
    placeholder: hasTags.value ? undefined : (label.value ?? props.placeholder ?? t('placeholder')),
    'aria-haspopup': 'tree',
    'aria-autocomplete': props.filterable ? 'list' : 'none',
    'aria-expanded': isOpen.value,
    ...(isOpen.value && panelAttrs()),
  })
  // The browser would judge the text, which is empty beside tags.
  const isRequired = merged.required === '' || !!merged.required
  return isRequired && chosen.value.length
    ? { ...merged, required: false, 'aria-required': 'true' }
    : merged
}

function naming(): object {
  const labelledby = native().getAttribute('aria-labelledby')
  if (labelledby) return { 'aria-labelledby': labelledby }
  return { 'aria-label': native().getAttribute('aria-label') ?? native().labels?.[0]?.textContent }
}

/** A `<label>` around the field would click the box again. */
function keepFromLabel(event: MouseEvent): void {
  const control = (event.target as Element).closest('a[href],button,input,label')
  if (!root.value!.contains(control)) event.preventDefault()
}

function onClick(event: MouseEvent): void {
  const target = event.target as Element
  const isOnBox = native().parentElement!.contains(target)
  if (!isOnBox || target.closest('button,[role=button]') || native().matches(':disabled')) return
  native().focus()
  setOpen(!isOpen.value || (!!props.filterable && target === native()))
}

/** A disabled fieldset disables the box, and nothing of ours tells of it. */
const ifEnabled = (action: () => void): void => void (native().matches(':disabled') || action())

defineExpose({ native })
</script>

<template>
  <div
    ref="root"
    class="mt-tree-field"
    v-bind="rootAttrsWithClick(attrs)"
    :data-size="control.size"
    :data-searchable="props.filterable || undefined"
    :data-multiple="isMultiple() || undefined"
    :data-collapsed="props.collapseTags || undefined"
    @click.capture="keepFromLabel"
    @click="onClick"
  >
    <component
      :is="box"
      v-bind="comboboxAttrs()"
      :model-value="text"
      :size="control.size"
      :disabled="control.disabled"
      :readonly="props.readonly"
    >
      <template v-if="$slots.prefix || isMultiple()" #prefix>
        <slot name="prefix" />
        <PickerTags
          v-if="isMultiple()"
          :picker
          :is-locked
          @remove="(tag) => ifEnabled(() => picker.remove(tag))"
        />
      </template>
      <template #suffix>
        <button
          v-if="props.clearable && chosen.length && !isLocked"
          type="button"
          class="mt-input__action mt-tree-field__clear"
          tabindex="-1"
          :aria-label="t('clear')"
          @click="picker.clear"
        >
          <CloseGlyph />
        </button>
        <ChevronDownGlyph class="mt-tree-field__arrow" />
      </template>
    </component>
    <slot v-if="isOpen" :anchor="native().parentElement!" :naming="naming()" />
    <span v-if="props.filterable" class="mt-hidden" aria-live="polite">{{
      query?.trim() ? t('results', { count: countMatches() }) : ''
    }}</span>
    <span v-if="hasTags" :id hidden>{{ chosen.map((each) => each.label).join(', ') }}</span>
    <template v-if="props.name">
      <input
        v-for="(each, at) in isMultiple() ? chosen : [chosen[0]]"
        :key="at"
        type="hidden"
        :name="props.name"
        :form="attrs.form as string"
        :value="postedValue(each?.value)"
        :disabled="control.disabled"
      />
    </template>
  </div>
</template>
