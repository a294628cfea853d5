<script setup lang="ts">
import {
  clockColumns,
  DATE,
  fitClock,
  now,
  startOf,
  timeOf,
  toDate,
  trimClock,
  usePanel,
  type Picker,
  type Wall,
} from '@mortise/dates/internal'
import { message as english } from '@mortise/locale/texts'
import { useAnchored } from '@mortise/popup/internal'
import { useTexts } from '@mortise/utils'
import { computed, shallowReactive } from 'vue'
import Calendar from './Calendar.vue'
import type { DateCell, DateShortcut } from './types'

const { picker } = defineProps<{ picker: Picker; shortcuts?: readonly DateShortcut[] }>()
const emit = defineEmits<{ calendarChange: [ends: [Date, Date | null]] }>()
defineSlots<{ default?(cell: DateCell): unknown }>()

const { rules, panel, entries, t } = picker
const buttonText = useTexts('message', english)
const { attrs, finish } = usePanel(picker)
useAnchored(panel, { anchor: () => picker.box.value, onAdrift: picker.close })

/** Times that were set before there was a day. */
const early = shallowReactive<number[]>([])

function timeAt(end: number): number {
  const kept = rules.hasClock ? (entries.value[end].wall ?? early[end]) : undefined
  return timeOf(kept ?? rules.defaultTime(end) ?? 0)
}

const clocks = computed(() =>
  rules.ends.map((end) => {
    const { wall } = entries.value[end]
    // With no day yet, the times are those of one within the limits.
    const [min, max] = rules.limits
    const day = startOf(Math.min(Math.max(now(), min), max), DATE)
    return clockColumns(rules, wall ?? day + timeAt(end), end)
  }),
)

function pickDays(days: Wall[]): void {
  const walls = days.map((day, end) => day + timeAt(end))
  if (rules.isRange)
    emit('calendarChange', [toDate(walls[0]), walls[1] === undefined ? null : toDate(walls[1])])
  if (walls.length < rules.ends.length) return
  picker.pick(
    rules.hasClock
      ? walls.map((wall, end) => fitClock(rules, wall, end)).sort((a, b) => a - b)
      : walls,
  )
  if (!rules.hasClock) finish()
}

function pickTime(end: number, place: number, { target }: Event): void {
  const { wall } = clocks.value[end][place].options[(target as HTMLSelectElement).selectedIndex]
  if (entries.value[end].wall === undefined) early[end] = timeOf(wall)
  else
    picker.pick(rules.ends.map((each) => (each === end ? fitClock(rules, wall, end) : undefined)))
}

function pickShortcut({ value }: DateShortcut): void {
  const given = [typeof value === 'function' ? value() : value].flat()
  const walls = rules.ends.map((end) => {
    const wall = rules.read(given[end])
    if (wall === undefined) return wall
    const time = rules.hasClock && timeOf(wall) ? undefined : rules.defaultTime(end)
    return time === undefined ? wall : startOf(wall, rules.unit) + time
  })
  if (walls.some((wall) => wall !== undefined)) picker.pick(walls)
  else picker.clear()
  finish()
}

const present = (): Wall => trimClock(rules, now())
</script>

<template>
  <div ref="panel" v-bind="attrs()">
    <div class="mt-popup__body">
      <div class="mt-date-picker__main">
        <div v-if="shortcuts?.length" class="mt-date-picker__shortcuts">
          <button
            v-for="(shortcut, at) in shortcuts"
            :key="at"
            type="button"
            class="mt-dates__button"
            @click="pickShortcut(shortcut)"
          >
            {{ shortcut.text }}
          </button>
        </div>
        <Calendar :key="rules.kind" :picker @pick="pickDays">
          <template v-if="$slots.default" #default="cell"><slot v-bind="cell" /></template>
        </Calendar>
      </div>
      <div v-if="rules.hasClock" class="mt-dates__footer">
        <div
          v-for="(columns, end) in clocks"
          :key="end"
          class="mt-date-picker__clock"
          role="group"
          :aria-label="t(rules.isRange ? (end ? 'end' : 'start') : 'chooseTime')"
        >
          <span v-if="rules.isRange" aria-hidden="true">{{ t(end ? 'end' : 'start') }}</span>
          <div dir="ltr">
            <template v-for="({ name, options, chosen }, place) in columns" :key="place">
              {{ place ? ':' : '' }}
              <select :aria-label="name" :value="chosen" @change="pickTime(end, place, $event)">
                <option
                  v-for="({ label, isOff }, at) in options"
                  :key="at"
                  :value="at"
                  :disabled="isOff"
                >
                  {{ label }}
                </option>
              </select>
            </template>
          </div>
        </div>
        <button
          v-if="!rules.isRange"
          type="button"
          class="mt-dates__button"
          :disabled="!!rules.refusal(present(), 0)"
          @click="(picker.pick([present()]), finish())"
        >
          {{ t('now') }}
        </button>
        <button type="button" class="mt-dates__button" data-done @click="finish">
          {{ buttonText('confirm') }}
        </button>
      </div>
    </div>
  </div>
</template>
