<script setup lang="ts">
import {
  clockColumns,
  fitClock,
  now,
  timeOf,
  trimClock,
  usePanel,
  type Picker,
  type Wall,
} from '@mortise/dates/internal'
import { message as english } from '@mortise/locale/texts'
import { useAnchored } from '@mortise/popup/internal'
import { useTexts } from '@mortise/utils'
import { computed } from 'vue'
import TimeColumn from './TimeColumn.vue'

const { picker } = defineProps<{ picker: Picker }>()

const { rules, panel, entries, t } = picker
const buttonText = useTexts('message', english)
const { attrs, finish } = usePanel(picker)
useAnchored(panel, { anchor: () => picker.box.value, onAdrift: picker.close })

/** Where the columns of an empty end stand. */
function startAt(end: number): Wall {
  const given = rules.read([rules.props.defaultValue].flat()[end])
  return fitClock(rules, trimClock(rules, given ?? 0), end)
}

const clocks = computed(() =>
  entries.value.map(({ wall }, end) => ({
    isSet: wall !== undefined,
    columns: clockColumns(rules, wall ?? startAt(end), end),
  })),
)
const passesMidnight = computed(() => {
  const [from = 0, to = Infinity] = entries.value.map(({ wall }) => wall)
  return to < from
})

const pick = (end: number, wall: Wall): void =>
  picker.pick(rules.ends.map((each) => (each === end ? fitClock(rules, wall, end) : undefined)))

const present = (): Wall => trimClock(rules, timeOf(now()))
</script>

<template>
  <div ref="panel" v-bind="attrs()">
    <div class="mt-popup__body">
      <div class="mt-time-picker__clocks">
        <div
          v-for="({ isSet, columns }, end) in clocks"
          :key="end"
          class="mt-time-picker__clock"
          :role="rules.isRange ? 'group' : undefined"
          :aria-label="rules.isRange ? t(end ? 'end' : 'start') : undefined"
        >
          <div v-if="rules.isRange" class="mt-time-picker__title" aria-hidden="true">
            {{ t(end ? 'end' : 'start') }}
          </div>
          <div class="mt-time-picker__columns" dir="ltr">
            <TimeColumn
              v-for="(column, place) in columns"
              :key="place"
              :column
              :is-set
              @pick="pick(end, $event)"
              @done="finish"
            />
          </div>
        </div>
      </div>
      <div class="mt-dates__footer">
        <span v-if="rules.isRange" class="mt-time-picker__note" aria-live="polite">{{
          passesMidnight ? t('nextDay') : ''
        }}</span>
        <button
          v-else
          type="button"
          class="mt-dates__button"
          :disabled="!!rules.refusal(present(), 0)"
          @click="(pick(0, present()), finish())"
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
