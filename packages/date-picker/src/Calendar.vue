<script setup lang="ts">
import {
  add,
  DATE,
  inWords,
  now,
  partsOf,
  startOf,
  toDate,
  type Picker,
  type Unit,
  type Wall,
} from '@mortise/dates/internal'
import { isHeldKey } from '@mortise/utils/internal'
import { computed, nextTick, shallowRef } from 'vue'
import { LeapGlyph, StepGlyph } from './glyphs'
import { nameOf, pageOf, rowsOf, targetOf, textOf, titleOf } from './pages'
import type { DateCell } from './types'
import { useCursor } from './use-cursor'

const { picker } = defineProps<{ picker: Picker }>()
const emit = defineEmits<{ pick: [ends: Wall[]] }>()
defineSlots<{ default?(cell: DateCell): unknown }>()

const { rules, entries, t } = picker
const { view, cursor, pages, moveTo, canTurn, turnBy, zoom } = useCursor(picker)
const root = shallowRef<HTMLElement>()
/** The first end of a range that is being picked, and where the second would be. */
const [anchor, aim] = [shallowRef<Wall>(), shallowRef<Wall>()]
const today = now()

const inOrder = (walls: Wall[]): Wall[] => walls.sort((a, b) => a - b)

const chosen = computed(() => {
  const walls =
    anchor.value === undefined
      ? entries.value.flatMap(({ wall }) => wall ?? [])
      : [anchor.value, aim.value!]
  return inOrder(walls.map((wall) => startOf(wall, view.value)))
})

// Apart from what is chosen, so that a moving pointer neither names days nor asks the app anew.
const sheets = computed(() => {
  const [unit, { language }] = [view.value, rules]
  return pages.value.map((page) => ({
    title: titleOf(page, unit, language),
    rows: rowsOf(page, unit, language).map((row) =>
      row.map((wall) => {
        const isOutside = pageOf(wall, unit) !== page
        return {
          wall,
          isOutside,
          isBlank: isOutside && pages.value.length > 1,
          name: nameOf(wall, unit, language),
          text: textOf(wall, unit, language),
          disabled: rules.isOff(wall, unit),
        }
      }),
    ),
  }))
})

type Cell = (typeof sheets.value)[0]['rows'][0][0]

const isSelected = (wall: Wall): boolean => wall >= chosen.value[0] && wall <= chosen.value.at(-1)!

const cellAttrs = ({ wall, name, disabled, isOutside }: Cell): object => ({
  tabindex: wall === startOf(cursor.value, view.value) ? 0 : -1,
  'aria-label': name,
  'aria-selected': isSelected(wall),
  'aria-disabled': disabled || undefined,
  'aria-current': wall === startOf(today, view.value) ? 'date' : undefined,
  'data-outside': isOutside || undefined,
  'data-start': wall === chosen.value[0] || undefined,
  'data-end': wall === chosen.value.at(-1) || undefined,
})

function weekday(wall: Wall): string {
  const short = inWords(wall, rules.language, { weekday: 'short' })
  return short[4] ? inWords(wall, rules.language, { weekday: 'narrow' }) : short
}

const turners = computed(() => {
  const name = (['Years', 'Year', 'Month'] as const)[view.value]
  const steps = [{ count: 1, name, glyph: StepGlyph }]
  if (view.value === DATE) steps.push({ count: 12, name: 'Year', glyph: LeapGlyph })
  return [
    steps
      .map((step) => ({ ...step, count: -step.count, label: t(`previous${step.name}`) }))
      .reverse(),
    steps.map((step) => ({ ...step, label: t(`next${step.name}`) })),
  ]
})

async function focusCursor(): Promise<void> {
  await nextTick()
  root.value?.querySelector<HTMLElement>('[tabindex="0"]')?.focus()
}

function show(unit: number, wall?: Wall): void {
  // What has focus may go with the view, which would count as a blur.
  picker.panel.value!.focus()
  zoom(unit as Unit, wall)
  void focusCursor()
}

function choose({ wall, disabled, isBlank, isOutside }: Cell): void {
  const unit = view.value
  if (disabled || isBlank) return
  if (unit < rules.unit) {
    const kept = add(cursor.value, unit, partsOf(wall)[unit] - partsOf(cursor.value)[unit])
    return show(unit + 1, kept)
  }
  moveTo((aim.value = wall))
  if (isOutside) void focusCursor()
  const ends = anchor.value === undefined ? [wall] : inOrder([anchor.value, wall])
  anchor.value = ends.length < rules.ends.length ? wall : undefined
  emit('pick', ends)
}

function onKeydown(event: KeyboardEvent, cell: Cell): void {
  if (event.altKey || event.ctrlKey || event.metaKey) return
  const target = targetOf(event, cell.wall, view.value, rules.language)
  if (target !== undefined) {
    moveTo(target)
    aim.value = cursor.value
    void focusCursor()
  } else if (event.key !== 'Enter' && event.key !== ' ') return
  else if (!isHeldKey(event)) choose(cell)
  event.preventDefault()
}
</script>

<template>
  <div ref="root" class="mt-date-picker__calendar">
    <div v-for="({ title, rows }, at) in sheets" :key="at" class="mt-date-picker__page">
      <div class="mt-date-picker__header">
        <template v-for="(buttons, side) in turners" :key="side">
          <button
            v-if="side"
            type="button"
            class="mt-dates__button mt-date-picker__title"
            :disabled="!view"
            @click="show(view - 1, at ? pages[at] : undefined)"
          >
            {{ title }}
          </button>
          <span :data-back="!side || undefined">
            <button
              v-for="{ count, label, glyph } in at === side * (sheets.length - 1) ? buttons : []"
              :key="count"
              type="button"
              class="mt-dates__button"
              :aria-label="label"
              :aria-disabled="!canTurn(count) || undefined"
              @click="canTurn(count) && turnBy(count)"
            >
              <component :is="glyph" />
            </button>
          </span>
        </template>
      </div>
      <table
        role="grid"
        :aria-label="title"
        :aria-multiselectable="rules.isRange || undefined"
        :data-days="view === DATE || undefined"
      >
        <!-- Each day has its weekday in its name. -->
        <thead v-if="view === DATE" aria-hidden="true">
          <tr>
            <th v-for="({ wall }, column) in rows[0]" :key="column">{{ weekday(wall) }}</th>
          </tr>
        </thead>
        <tbody>
          <!-- Keyed by place, so that the cell with focus outlives a turn of the page. -->
          <tr v-for="(row, line) in rows" :key="line">
            <td
              v-for="(cell, column) in row"
              :key="column"
              role="gridcell"
              tabindex="-1"
              v-bind="cell.isBlank ? {} : cellAttrs(cell)"
              @click="choose(cell)"
              @keydown="onKeydown($event, cell)"
              @pointerenter="cell.isBlank || cell.disabled || (aim = cell.wall)"
            >
              <span v-if="!cell.isBlank">
                <slot
                  v-if="$slots.default"
                  :text="cell.text"
                  :date="toDate(cell.wall)"
                  :disabled="cell.disabled"
                  :is-selected="isSelected(cell.wall)"
                />
                <template v-else>{{ cell.text }}</template>
              </span>
            </td>
          </tr>
        </tbody>
      </table>
    </div>
    <span class="mt-hidden" aria-live="polite">{{
      sheets.map(({ title }) => title).join(', ')
    }}</span>
    <span class="mt-hidden" aria-live="polite">{{
      anchor === undefined
        ? ''
        : t('chooseEnd', { value: nameOf(anchor, rules.unit, rules.language) })
    }}</span>
  </div>
</template>
