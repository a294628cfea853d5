<script setup lang="ts" generic="Item extends AutocompleteItem">
import { MtInput } from '@mortise/input'
import { autocomplete as english, select as selectTexts } from '@mortise/locale/texts'
import { useFormControl, useTexts } from '@mortise/utils'
import { controlAttrs, provideStatus, rootAttrs, SpinnerGlyph } from '@mortise/utils/internal'
import { computed, nextTick, onDeactivated, shallowRef, useAttrs, useId, watch } from 'vue'
import { createKeyListeners } from './keyboard'
import Panel from './Panel.vue'
import type { AutocompleteItem, AutocompleteProps } from './types'
import { useSuggestions } from './use-suggestions'

defineOptions({ name: 'MtAutocomplete', inheritAttrs: false })

const props = withDefaults(defineProps<AutocompleteProps<Item>>(), {
  valueKey: 'value',
  triggerOnFocus: true,
  debounce: 300,
  disabled: undefined,
  validateEvent: true,
})

/** The text, typed or taken from a suggestion. Cleared, it is `''`. */
const [model, modifiers] = defineModel<string | number | null, 'trim'>()

const emit = defineEmits<{
  /** A suggestion was taken. With `selectWhenUnmatched` it may be `{ value }` of the typed text. */
  select: [item: Item]
  /** The text, after each edit or choice. */
  input: [text: string]
  /** `fetchSuggestions` threw or rejected. The list says so, and offers to try again. */
  fetchError: [error: unknown]
}>()

const slots = defineSlots<{
  /** Draws a suggestion. */
  default?(props: { item: Item }): unknown
  /** Above the suggestions. */
  header?(): unknown
  /** Below the suggestions. */
  footer?(): unknown
  /** Shows in place of the list while suggestions are on their way. */
  loading?(): unknown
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
const t = useTexts('autocomplete', english)
const tSelect = useTexts('select', selectTexts)
const id = useId()
const root = shallowRef<HTMLElement>()
const native = (): HTMLInputElement => root.value!.querySelector('[data-suggests]')!

/** The text while an input method is at work, which the model does not have yet. */
const composed = shallowRef<string>()
const query = computed(() => composed.value ?? `${model.value ?? ''}`)
const suggestions = useSuggestions<Item>(props, query, (error) => emit('fetchError', error))
const { items, status, active, textOf, open, close, retry } = suggestions

const control = useFormControl(props, { flush: () => tellInput('flush'), reset: endEdit })
const tellInput = provideStatus(control)
watch(() => control.disabled || props.readonly, close)
onDeactivated(close)

const isLoading = computed(() => status.value === 'loading' && !props.hideLoading)
const isShown = (): boolean =>
  items.value.length > 0 || status.value === 'failed' || (isLoading.value && !!slots.loading)

function endEdit(): void {
  close()
  composed.value = undefined
  void nextTick(() => tellInput('reset'))
}

function choose(item: Item): void {
  if (native().matches(':disabled')) return
  model.value = textOf(item)
  endEdit()
  emit('input', textOf(item))
  emit('select', item)
}

function chooseText(): boolean {
  if (!props.selectWhenUnmatched || props.readonly) return false
  emit('select', { value: query.value, [props.valueKey]: query.value } as Item)
  return true
}

function suggestFor(text: string): void {
  if (native().matches(':focus') && (text || props.triggerOnFocus)) open('typing')
  else close()
}

function onComposing({ target, isComposing }: InputEvent): void {
  if (target === native() && isComposing) suggestFor((composed.value = native().value))
}

const listeners = {
  ...createKeyListeners(suggestions, { isShown, choose, chooseText }),
  onFocus: () => props.triggerOnFocus && open(),
  onClick: () => props.triggerOnFocus && open(),
  onBlur: close,
  onInput(text: string): void {
    composed.value = undefined
    suggestFor(text)
    emit('input', text)
  },
}

const comboboxAttrs = (): object =>
  controlAttrs(attrs, control.attrs, {
    ...listeners,
    role: 'combobox',
    autocomplete: 'off',
    'data-suggests': '',
    'aria-autocomplete': 'list',
    'aria-expanded': items.value.length > 0,
    'aria-controls': items.value.length ? id : undefined,
    'aria-activedescendant': active.value >= 0 ? `${id}-${active.value}` : undefined,
  })

defineExpose({ focus: (): void => native().focus(), blur: (): void => native().blur(), close })
</script>

<template>
  <div
    ref="root"
    class="mt-autocomplete"
    v-bind="rootAttrs($attrs)"
    :hidden="$attrs.hidden as boolean"
    :data-size="control.size"
    @input="onComposing($event as InputEvent)"
  >
    <MtInput
      v-bind="comboboxAttrs()"
      :model-value="model ?? ''"
      :model-modifiers="modifiers.trim && { trim: true }"
      :size="control.size"
      :disabled="control.disabled"
      :readonly
      :clearable
      @update:model-value="model = $event"
    >
      <template v-if="$slots.prepend" #prepend><slot name="prepend" /></template>
      <template v-if="$slots.prefix" #prefix><slot name="prefix" /></template>
      <template v-if="$slots.suffix || isLoading" #suffix>
        <SpinnerGlyph v-if="isLoading" /><slot name="suffix" />
      </template>
      <template v-if="$slots.append" #append><slot name="append" /></template>
    </MtInput>
    <Panel
      v-if="isShown()"
      :anchor="native().parentElement!"
      :placement
      :active
      :class="popperClass"
      :data-fit="fitInputWidth || undefined"
    >
      <div v-if="$slots.header" class="mt-autocomplete__header"><slot name="header" /></div>
      <div
        v-if="items.length"
        :id
        class="mt-autocomplete__list"
        role="listbox"
        tabindex="-1"
        :aria-label="t('list')"
      >
        <div
          v-for="(item, at) in items"
          :id="`${id}-${at}`"
          :key="at"
          class="mt-autocomplete__item"
          role="option"
          :aria-selected="at === active"
          @click.prevent="choose(item)"
        >
          <slot :item>{{ textOf(item) }}</slot>
        </div>
      </div>
      <div v-else-if="status === 'failed'" class="mt-autocomplete__note">
        {{ t('failed') }}
        <button type="button" tabindex="-1" @click="retry">{{ tSelect('retry') }}</button>
      </div>
      <div v-else class="mt-autocomplete__note"><slot name="loading" /></div>
      <div v-if="$slots.footer" class="mt-autocomplete__footer"><slot name="footer" /></div>
    </Panel>
    <span class="mt-hidden" aria-live="polite">{{
      status === 'failed' ? t('failed') : items.length ? t('count', { count: items.length }) : ''
    }}</span>
  </div>
</template>
