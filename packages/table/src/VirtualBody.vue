<script setup lang="ts">
import { useVirtualRows } from '@mortise/list/internal'
import { vCssVars } from '@mortise/utils/internal'
import { computed, inject, onMounted, onUpdated, shallowRef, watch } from 'vue'
import { tableKey } from './context'
import Row from './Row.vue'

/** What a server renders, and a browser before it has measured. */
const FIRST_ROWS = 20

const { lines, scroller, plans, details } = inject(tableKey)!
const end = shallowRef<HTMLElement>()
const focused = shallowRef(-1)
const rows = useVirtualRows({
  scroller,
  count: () => lines.value.length,
  isEnabled: () => true,
  keptRow: () => focused.value,
})

if (process.env.NODE_ENV !== 'production' && details.value)
  console.warn('[Mortise] Virtual rows are all of one height, so an expand column makes them jump.')

/** Each row in view, with the room for those that are left out before it. */
const view = computed(() => {
  const count = lines.value.length
  const height = count && parseFloat(rows.height.value!) / count
  const inView = rows.inView.value.map(({ index }) => index)
  const indexes = inView.length ? inView : [...Array(Math.min(count, FIRST_ROWS)).keys()]
  const roomBefore = (index: number, previous = -1): number => (index - previous - 1) * height
  return {
    items: indexes.map((at, place) => ({
      at,
      entry: lines.value[at],
      room: roomBefore(at, indexes[place - 1]),
    })),
    rest: roomBefore(count, indexes.at(-1)),
  }
})

function measure(): void {
  const row = end.value!.parentElement!.querySelector<HTMLElement>(':scope > [data-row]')
  if (row) rows.measure(row)
}
onMounted(measure)
onUpdated(measure)

function onFocusin({ target }: Event): void {
  focused.value = Number((target as Element).closest<HTMLElement>('[data-row]')?.dataset.row ?? -1)
}
watch(end, (element, _, onCleanup) => {
  const body = element?.parentElement
  body?.addEventListener('focusin', onFocusin)
  onCleanup(() => body?.removeEventListener('focusin', onFocusin))
})
</script>

<template>
  <template v-for="{ at, entry, room } in view.items" :key="entry.id">
    <tr v-if="room" v-css-vars="{ '--mt-table-room': `${room}px` }" aria-hidden="true">
      <td class="mt-table__room" :colspan="plans.length" />
    </tr>
    <Row
      :row="entry.row"
      :row-key="entry.key"
      :index="entry.index"
      :node="entry.node"
      :row-index="at"
    />
  </template>
  <tr ref="end" v-css-vars="{ '--mt-table-room': `${view.rest}px` }" aria-hidden="true">
    <td class="mt-table__room" :colspan="plans.length" />
  </tr>
</template>
