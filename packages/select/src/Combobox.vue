<script setup lang="ts">
import { MtInput } from '@mortise/input'
import { select as english } from '@mortise/locale/texts'
import { useTexts, type Choice, type FormControl } from '@mortise/utils'
import {
  ChevronDownGlyph,
  CloseGlyph,
  controlAttrs,
  joinIds,
  provideStatus,
  SpinnerGlyph,
} from '@mortise/utils/internal'
import { computed, mergeProps, shallowRef, useId, watch } from 'vue'
import { createKeyListeners } from './keyboard'
import Listbox from './Listbox.vue'
import Tags from './Tags.vue'
import type { SelectLabel } from './types'
import type { SelectState } from './use-select'
import { useTextEntry } from './use-text-entry'

const { select, control, attrs } = defineProps<{
  select: SelectState
  control: FormControl
  /** What the app put on `MtSelect`. */
  attrs: Record<string, unknown>
}>()

defineSlots<{
  option?(props: { option: Choice }): unknown
  label?(props: SelectLabel): unknown
  prefix?(): unknown
  empty?(): unknown
}>()

const { props, isOpen, query, searchable, status, listed, chosen, isFull, active, index } = select
const tellInput = provideStatus(control)
const t = useTexts('select', english)
const id = useId()
const input = shallowRef<{ $el: HTMLElement }>()
const native = (): HTMLInputElement => input.value!.$el.querySelector('[role=combobox]')!
const anchor = (): Element => native().parentElement!
const textListeners = useTextEntry(select, native)
const listeners = mergeProps({ ...textListeners }, createKeyListeners(select))

const label = computed(() => (props.multiple ? undefined : chosen.value[0]?.item.label))
const hasTags = computed(() => props.multiple && chosen.value.length > 0)
const text = computed(() => query.value ?? label.value ?? '')
const isAtRest = computed(() => chosen.value.length > 0 && !(searchable.value && isOpen.value))

watch(() => control.disabled, select.close)
// A choice ends the search, even in the middle of a composition.
watch(query, (typed) => typed === undefined && tellInput('reset'), { flush: 'post' })

/** The state of the list in words, shown where it has no options and announced always. */
const summary = computed(() => {
  const count = listed.value.length
  return t(status.value ?? (count ? 'results' : query.value ? 'noMatch' : 'noData'), { count })
})

const limit = computed(() =>
  isFull.value ? t('limit', { count: Number(props.multipleLimit) }) : '',
)

function comboboxAttrs(): object {
  const field = control.attrs
  field['aria-describedby'] = joinIds(hasTags.value && `${id}-chosen`, field['aria-describedby'])
  const merged = controlAttrs(attrs, field, {
    ...listeners,
    role: 'combobox',
    autocomplete: 'off',
    spellcheck: false,
    inputmode: searchable.value ? undefined : 'none',
    placeholder: hasTags.value ? undefined : (label.value ?? props.placeholder ?? t('placeholder')),
    'aria-haspopup': 'listbox',
    'aria-autocomplete': searchable.value ? 'list' : 'none',
    'aria-expanded': isOpen.value,
    'aria-controls': isOpen.value ? id : undefined,
    'aria-activedescendant':
      isOpen.value && active.value >= 0 ? `${id}-${active.value}` : undefined,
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

/** For a click anywhere in the select. */
function onClick(event: MouseEvent): void {
  const target = event.target as Element
  const isOnControl = (event.currentTarget as Element).contains(
    target.closest('a[href],button,input,label'),
  )
  // A `<label>` around the select would click the box again.
  if (!isOnControl) event.preventDefault()
  // A button that was pressed may be gone by now, and with it the way up to the box.
  if (!anchor().contains(target) || target.closest('button,[role=button]')) return
  if (native().matches(':disabled')) return
  native().focus()
  if (isOpen.value && (!searchable.value || target !== native())) select.close()
  else select.open()
}

/** A disabled fieldset disables the box, and nothing of ours tells of it. */
const ifEnabled = (action: () => void): void => void (native().matches(':disabled') || action())

defineExpose({ native, onClick, endSearch: textListeners.onBlur })
</script>

<template>
  <MtInput
    ref="input"
    v-bind="comboboxAttrs()"
    :model-value="text"
    :size="control.size"
    :disabled="control.disabled"
  >
    <template v-if="$slots.prefix || props.multiple || ($slots.label && isAtRest)" #prefix>
      <slot name="prefix" />
      <Tags
        v-if="props.multiple"
        :select
        :disabled="control.disabled"
        @remove="(tag) => ifEnabled(() => select.remove(tag))"
      >
        <template v-if="$slots.label" #default="tag"><slot name="label" v-bind="tag" /></template>
      </Tags>
      <!-- The text box lies over it unseen, and has the label for a screen reader. -->
      <span v-else-if="$slots.label && isAtRest" class="mt-select__value" aria-hidden="true">
        <slot name="label" :label="text" :value="chosen[0].value" :index="0" />
      </span>
    </template>
    <template #suffix>
      <button
        v-if="props.clearable && chosen.length && !control.disabled"
        type="button"
        class="mt-input__action mt-select__clear"
        tabindex="-1"
        :aria-label="t('clear')"
        @click="select.clear"
      >
        <CloseGlyph />
      </button>
      <SpinnerGlyph v-if="status === 'loading'" />
      <ChevronDownGlyph v-else class="mt-select__arrow" />
    </template>
  </MtInput>
  <Listbox
    v-if="isOpen"
    :id="id"
    :select="select"
    :anchor="anchor"
    :naming="naming()"
    :limit
    @choose="(item) => ifEnabled(() => select.choose(item))"
  >
    <template v-if="$slots.option" #option="{ option }"
      ><slot name="option" :option="option"
    /></template>
    <template v-if="status">{{ summary }}</template>
    <slot v-else name="empty">{{ summary }}</slot>
    <button
      v-if="status === 'failed'"
      type="button"
      class="mt-select__retry"
      tabindex="-1"
      @click="select.retry"
    >
      {{ t('retry') }}
    </button>
  </Listbox>
  <span class="mt-hidden" aria-live="polite">{{
    isOpen ? limit || (searchable || !listed.length ? summary : '') : ''
  }}</span>
  <span v-if="props.multiple" :id="`${id}-chosen`" hidden>{{
    chosen.map(({ item }) => item.label).join(', ')
  }}</span>
  <template v-if="props.name">
    <input
      v-for="(each, at) in props.multiple ? chosen : [chosen[0]]"
      :key="at"
      type="hidden"
      :name="props.name"
      :form="attrs.form as string"
      :value="index.posted(each?.item.value)"
      :disabled="control.disabled"
    />
  </template>
</template>
