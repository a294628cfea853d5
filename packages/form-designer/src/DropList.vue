<script setup lang="ts">
import type { ConfigItem } from '@mortise/schema-form'
import { computed, shallowRef, type Component } from 'vue'
import Rows from './Rows.vue'
import type { Address } from './tree'
import { useDesigner } from './use-designer'

const props = defineProps<{
  list: Address
  items: readonly ConfigItem[]
  card: Component
  title?: string
}>()

const { t, drag, focusRequests, add, move } = useDesigner()
const root = shallowRef<HTMLElement>()
const dropIndex = computed(() =>
  drag.value?.gap?.list === props.list ? drag.value.gap.index : undefined,
)

function onDragover(event: DragEvent): void {
  const dragged = drag.value
  // An item cannot go inside itself: the list around it gets the event.
  if (!dragged || props.list.startsWith(`${dragged.address}.`)) return
  event.preventDefault()
  event.stopPropagation()
  const cards = root.value!.querySelectorAll(
    ':scope > .mt-form-designer__card, :scope > .mt-form-designer__part > *',
  )
  const index = [...cards].filter((card) => {
    const { top, height } = card.getBoundingClientRect()
    return top + height / 2 < event.clientY
  }).length
  if (index !== dropIndex.value) drag.value = { ...dragged, gap: { list: props.list, index } }
}

function onDrop(event: DragEvent): void {
  onDragover(event)
  const { type, address, gap } = drag.value ?? {}
  if (gap?.list !== props.list) return
  drag.value = undefined
  if (type) add(type, gap)
  else move(address!, gap)
  focusRequests.value++
}
</script>

<template>
  <div
    ref="root"
    class="mt-form-designer__list"
    :data-drop="dropIndex === items.length || undefined"
    @dragenter="onDragover"
    @dragover="onDragover"
    @drop="onDrop"
  >
    <p v-if="title" class="mt-form-designer__title">{{ title }}</p>
    <Rows :items="items" :list="list" :row="card" />
    <p v-if="!items.length" class="mt-form-designer__empty">{{ t('empty') }}</p>
  </div>
</template>
