<script setup lang="ts">
import { inject, shallowRef } from 'vue'
import type { Column } from './column'
import { tableKey } from './context'

const { column } = defineProps<{ column: Column }>()

const LEAST = 40
const STEP = 10

const { columns, emit, t } = inject(tableKey)!
const root = shallowRef<HTMLElement>()
let drag: { x: number; width: number } | undefined

/** 1 where moving right widens it. A column that is fixed at the end grows inward. */
const outward = (): number =>
  (getComputedStyle(root.value!).direction === 'rtl') === (column.side === 'end') ? 1 : -1

/** Holds the columns before it at their widths, so that its edge follows the pointer. */
function begin(): number {
  // From the headings, since WebKit gives a `<col>` no box.
  const headings = root.value!.closest('thead')!.querySelectorAll<HTMLElement>('[data-column]')
  const widths = new Map([...headings].map((each) => [each.dataset.column, each.offsetWidth]))
  const leaves = columns.leaves.value
  const at = leaves.indexOf(column)
  leaves.forEach((each, index) => {
    const isBefore = column.side === 'end' ? index >= at : index <= at
    if (isBefore || each.width) each.resized.value = widths.get(each.id) || each.leastWidth
  })
  return column.leastWidth
}

function resize(width: number): void {
  const { resized } = column
  resized.value = Math.max(LEAST, Math.round(width))
}

function onPointerdown(event: PointerEvent): void {
  if (event.button) return
  root.value!.setPointerCapture(event.pointerId)
  drag = { x: event.clientX, width: begin() }
}

function onRelease(): void {
  if (drag && drag.width !== column.leastWidth)
    emit('headerDragend', column.leastWidth, drag.width, column)
  drag = undefined
}

function onKeydown(event: KeyboardEvent): void {
  const steps = { ArrowLeft: -1, ArrowRight: 1 }[event.key]
  if (!steps) return
  event.preventDefault()
  const before = begin()
  resize(before + steps * STEP * outward())
  emit('headerDragend', column.leastWidth, before, column)
}
</script>

<template>
  <span
    ref="root"
    class="mt-table__resizer"
    role="separator"
    tabindex="0"
    aria-orientation="vertical"
    :aria-label="t('width', { label: column.label ?? '' })"
    :aria-valuenow="column.leastWidth"
    :aria-valuemin="LEAST"
    :aria-valuemax="Math.max(2000, column.leastWidth)"
    @pointerdown.prevent="onPointerdown"
    @pointermove="drag && resize(drag.width + ($event.clientX - drag.x) * outward())"
    @lostpointercapture="onRelease"
    @click.stop
    @keydown="onKeydown"
  />
</template>
