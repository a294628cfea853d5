<script setup lang="ts">
import { MtInput } from '@mortise/input'
import { select as english } from '@mortise/locale/texts'
import { useFormControl, useTexts, type Choice } from '@mortise/utils'
import {
  ChevronDownGlyph,
  CloseGlyph,
  controlAttrs,
  joinIds,
  postedValue,
  provideStatus,
  rootAttrs,
  SpinnerGlyph,
} from '@mortise/utils/internal'
import { computed, nextTick, shallowRef, useAttrs, useId, watch } from 'vue'
import { createKeydown } from './keyboard'
import Listbox from './Listbox.vue'
import type { SelectOption } from './types'
import { useSelect, type SelectHost } from './use-select'

defineOptions({ inheritAttrs: false })

const own = defineProps<{ host: SelectHost; options: readonly SelectOption[] }>()

defineSlots<{
  option?(props: { option: Choice }): unknown
  prefix?(): unknown
  empty?(): unknown
}>()

const attrs = useAttrs()
const select = useSelect(own.host, () => own.options)
const { props, isOpen, query, searchable, status, listed, chosen, active } = select
const control = useFormControl(props, { reset: select.close })
provideStatus(control)
const t = useTexts('select', english)
const id = useId()
const root = shallowRef<HTMLElement>()
const native = (): HTMLInputElement => root.value!.querySelector('[role=combobox]')!
const anchor = (): Element => native().parentElement!

watch(() => control.disabled, select.close)

const text = computed(() => query.value ?? (props.multiple ? '' : (chosen.value[0]?.label ?? '')))
const canClear = computed(() => props.clearable && chosen.value.length > 0 && !control.disabled)

/** The state of the list in words, shown where it has no options and announced always. */
const summary = computed(() => {
  const count = listed.value.length
  return t(status.value ?? (count ? 'results' : query.value ? 'noMatch' : 'noData'), { count })
})

/** Typing then replaces the chosen label. */
const selectText = (): void =>
  void (searchable.value && query.value === undefined && native().select())
watch(isOpen, () => nextTick(() => root.value?.contains(document.activeElement) && selectText()))

const listeners = {
  onKeydown: createKeydown(select),
  onFocus: selectText,
  onBlur: select.close,
  // Not `readonly`, which a screen reader would say of a control that can be changed.
  onBeforeinput: (event: Event) => searchable.value || event.preventDefault(),
}

function comboboxAttrs(): object {
  const field = control.attrs
  field['aria-describedby'] = joinIds(
    props.multiple && chosen.value.length && `${id}-chosen`,
    field['aria-describedby'],
  )
  return controlAttrs(attrs, field, {
    ...listeners,
    role: 'combobox',
    autocomplete: 'off',
    spellcheck: false,
    inputmode: searchable.value ? undefined : 'none',
    placeholder:
      props.multiple && chosen.value.length
        ? undefined
        : (chosen.value[0]?.label ?? props.placeholder ?? t('placeholder')),
    'aria-haspopup': 'listbox',
    'aria-autocomplete': searchable.value ? 'list' : 'none',
    'aria-expanded': isOpen.value,
    'aria-controls': isOpen.value ? id : undefined,
    'aria-activedescendant':
      isOpen.value && active.value >= 0 ? `${id}-${active.value}` : undefined,
  })
}

function naming(): object {
  const input = native()
  const labelledby = input.getAttribute('aria-labelledby')
  if (labelledby) return { 'aria-labelledby': labelledby }
  return { 'aria-label': input.getAttribute('aria-label') ?? input.labels?.[0]?.textContent }
}

function onClick({ target }: MouseEvent): void {
  // A button that was pressed may be gone by now, and with it the way up to the box.
  if (
    control.disabled ||
    !anchor().contains(target as Node) ||
    (target as Element).closest('button')
  )
    return
  native().focus()
  if (isOpen.value && (!searchable.value || target !== native())) select.close()
  else select.open()
}

defineExpose({ native })
</script>

<template>
  <div
    ref="root"
    class="mt-select"
    v-bind="rootAttrs($attrs)"
    :data-size="control.size"
    :data-searchable="searchable || undefined"
    :data-multiple="props.multiple || undefined"
    :data-clearable="canClear || undefined"
    @click="onClick"
  >
    <MtInput
      v-bind="comboboxAttrs()"
      :model-value="text"
      :size="control.size"
      :disabled="control.disabled"
      @update:model-value="searchable && select.type(`${$event}`)"
    >
      <template v-if="$slots.prefix || props.multiple" #prefix>
        <slot name="prefix" />
        <span v-for="(item, at) in props.multiple ? chosen : []" :key="at" class="mt-select__tag">
          <span class="mt-select__label">{{ item.label }}</span>
          <button
            v-if="!control.disabled && !item.disabled"
            type="button"
            class="mt-input__action"
            tabindex="-1"
            :aria-label="t('remove', { label: item.label })"
            @click="select.remove(item)"
          >
            <CloseGlyph />
          </button>
        </span>
      </template>
      <template #suffix>
        <button
          v-if="canClear"
          type="button"
          class="mt-input__action"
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
    <Listbox v-if="isOpen" :id="id" :select="select" :anchor="anchor" :naming="naming()">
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
      isOpen && (searchable || !listed.length) ? summary : ''
    }}</span>
    <span v-if="props.multiple" :id="`${id}-chosen`" hidden>{{
      chosen.map(({ label }) => label).join(', ')
    }}</span>
    <template v-if="props.name">
      <input
        v-for="(item, at) in props.multiple ? chosen : [chosen[0]]"
        :key="at"
        type="hidden"
        :name="props.name"
        :value="postedValue(item?.value, props.valueKey)"
        :disabled="control.disabled"
      />
    </template>
  </div>
</template>
