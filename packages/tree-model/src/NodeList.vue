<script setup lang="ts">
import { useVirtualRows } from '@mortise/list/internal'
import { vCssVars } from '@mortise/utils/internal'
import { computed, nextTick, onMounted, onUpdated, shallowRef } from 'vue'
import type { Branch } from './node'

const props = defineProps<{
  rows: readonly Branch[]
  /** A row's id is this, a dash and its node's serial. */
  rowId: string
  active?: Branch
  isVirtual: boolean
  rowAttrs: (node: Branch, index: number) => object
}>()

defineSlots<{ default(props: { node: Branch }): unknown }>()

/** What a virtual list shows on a server, and until it has a size. */
const FIRST_ROWS = 20

const scroller = shallowRef<HTMLElement>()
const activeRow = computed(() => (props.active ? props.rows.indexOf(props.active) : -1))
const { inView, height, measure } = useVirtualRows({
  scroller,
  count: () => props.rows.length,
  isEnabled: () => props.isVirtual,
  keptRow: () => activeRow.value,
})

const shown = computed((): { node: Branch; index: number; top?: string }[] => {
  const { rows, isVirtual } = props
  if (isVirtual && inView.value.length)
    return inView.value.map((row) => ({ ...row, node: rows[row.index] }))
  return (isVirtual ? rows.slice(0, FIRST_ROWS) : rows).map((node, index) => ({ node, index }))
})

function measureRow(): void {
  const row = props.isVirtual && scroller.value?.querySelector<HTMLElement>('.mt-nodes__row')
  if (row) measure(row)
}
onMounted(measureRow)
onUpdated(measureRow)

/** Scrolls the active row into view. */
async function reveal(): Promise<void> {
  await nextTick()
  const row = scroller.value?.querySelector('[data-active]')
  row?.scrollIntoView?.({ block: 'nearest', inline: 'nearest' })
}

defineExpose({ reveal })
</script>

<template>
  <div
    ref="scroller"
    v-css-vars="{ '--mt-nodes-height': height }"
    class="mt-nodes"
    :data-virtual="isVirtual || undefined"
  >
    <div class="mt-nodes__rows" role="presentation">
      <div
        v-for="{ node, index, top } in shown"
        :id="`${rowId}-${node.serial}`"
        :key="node.serial"
        v-css-vars="{ '--mt-nodes-top': top }"
        class="mt-nodes__row"
        :data-placed="top && ''"
        :data-active="node === active || undefined"
        v-bind="rowAttrs(node, index)"
      >
        <slot :node />
      </div>
    </div>
  </div>
</template>
