<script setup lang="ts">
import type { ClockColumn, Wall } from '@mortise/dates/internal'
import { nextTick, onMounted, shallowRef, useId, watch } from 'vue'

const { column, isSet } = defineProps<{ column: ClockColumn; isSet: boolean }>()
const emit = defineEmits<{ pick: [wall: Wall]; done: [] }>()

const id = useId()
const list = shallowRef<HTMLElement>()
const STEPS: Record<string, number> = {
  ArrowUp: -1,
  ArrowDown: 1,
  PageUp: -10,
  PageDown: 10,
  Home: -60,
  End: 60,
}

/** An option that is in view stays under the pointer. */
function reveal(isCentred?: boolean): void {
  if (!list.value) return
  const { children, clientHeight, scrollTop } = list.value
  const { offsetTop, offsetHeight } = children[column.chosen] as HTMLElement
  const lowest = offsetTop + offsetHeight - clientHeight
  list.value.scrollTop = isCentred
    ? (lowest + offsetTop) / 2
    : Math.min(Math.max(scrollTop, lowest), offsetTop)
}
// The panel has no size until it shows.
onMounted(() => nextTick(() => reveal(true)))
watch(
  () => column.chosen,
  () => reveal(),
  { flush: 'post' },
)

function onKeydown(event: KeyboardEvent): void {
  const { key } = event
  const allowed = column.options.filter(({ isOff }, at) => !isOff || at === column.chosen)
  const at = allowed.indexOf(column.options[column.chosen])
  const side = { ArrowLeft: -1, ArrowRight: 1 }[key]
  if (side) {
    const { previousElementSibling: left, nextElementSibling: right } = list.value!
    ;((side < 0 ? left : right) as HTMLElement | null)?.focus()
  } else if (key in STEPS) {
    emit('pick', allowed[Math.min(Math.max(at + STEPS[key], 0), allowed.length - 1)].wall)
  } else if (key === 'Enter' || key === ' ') {
    if (!isSet) emit('pick', allowed[at].wall)
    if (key === 'Enter') emit('done')
  } else return
  event.preventDefault()
}
</script>

<template>
  <div
    ref="list"
    class="mt-time-picker__column"
    role="listbox"
    tabindex="0"
    :aria-label="column.name"
    :aria-activedescendant="`${id}-${column.chosen}`"
    @keydown="onKeydown"
  >
    <div
      v-for="({ label, wall, isOff }, at) in column.options"
      :id="`${id}-${at}`"
      :key="at"
      role="option"
      :aria-selected="isSet && at === column.chosen"
      :aria-disabled="isOff || undefined"
      :data-active="at === column.chosen || undefined"
      @click="isOff || emit('pick', wall)"
    >
      {{ label }}
    </div>
  </div>
</template>
