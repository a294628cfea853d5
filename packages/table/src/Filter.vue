<script setup lang="ts">
import { MtCheckbox } from '@mortise/checkbox'
import { select } from '@mortise/locale/texts'
import { Popup, usePopup } from '@mortise/popup/internal'
import { useTexts } from '@mortise/utils'
import { controlsIn, focusFirst, glyph, isSameChoice } from '@mortise/utils/internal'
import { inject } from 'vue'
import type { Column } from './column'
import { tableKey } from './context'

const { column } = defineProps<{ column: Column }>()

const { order, t } = inject(tableKey)!
const tOfSelects = useTexts('select', select)
const FilterGlyph = glyph('M2.5 4h11M4.5 8h7M6.5 12h3')
const popup = usePopup({ props: {}, role: 'dialog', defaultTrigger: 'click', emit: () => {} })
const { isOpen, isMounted, panel } = popup

const name = (): string => t('filter', { label: column.label ?? '' })
const isChosen = (value: unknown): boolean =>
  column.filter.value.some((each) => isSameChoice(each, value))

function toggle(value: unknown): void {
  const { filter, props } = column
  const others = props.filterMultiple
    ? filter.value.filter((each) => !isSameChoice(each, value))
    : []
  order.setFilter(column, isChosen(value) ? others : [...others, value])
  if (!props.filterMultiple) popup.close()
}

function clear(): void {
  if (column.filter.value.length) order.setFilter(column, [])
  popup.close()
}

const setTrigger = (element: unknown): void => popup.setTrigger((element ?? undefined) as never)
</script>

<template>
  <button
    :ref="setTrigger"
    class="mt-table__filter"
    type="button"
    :aria-label="column.filter.value.length ? `${name()} (${column.filter.value.length})` : name()"
    :data-active="column.filter.value.length > 0 || undefined"
  >
    <FilterGlyph />
  </button>
  <Popup
    v-if="isOpen || isMounted"
    :popup
    role="dialog"
    tabindex="-1"
    :aria-label="name()"
    @open="focusFirst(controlsIn(panel!), { preventScroll: true })"
  >
    <div class="mt-popup__body mt-table__filters">
      <MtCheckbox
        v-for="({ text, value }, at) in column.props.filters"
        :key="at"
        :model-value="isChosen(value)"
        :label="`${text}`"
        :disabled="false"
        @change="toggle(value)"
      />
      <button class="mt-table__clear" type="button" @click="clear">
        {{ tOfSelects('clear') }}
      </button>
    </div>
  </Popup>
</template>
