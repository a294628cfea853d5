<script setup lang="ts">
import { vCssVars } from '@mortise/utils/internal'
import { computed, onMounted, shallowRef } from 'vue'
import type { Scale } from './scale'
import type { SliderProps } from './types'

const props = defineProps<{ scale: Scale; marks: SliderProps['marks'] }>()

const labels = computed(() =>
  Object.entries(props.marks ?? {})
    .map(([key, mark]) => ({
      value: Number(key),
      ...(typeof mark === 'object' ? mark : { label: mark, style: undefined }),
    }))
    .filter(({ value }) => value >= props.scale.min && value <= props.scale.max),
)

// Server HTML has no `style` attribute.
const isMounted = shallowRef(false)
onMounted(() => (isMounted.value = true))
</script>

<template>
  <span
    v-for="{ value, label, style } in labels"
    :key="value"
    v-css-vars="{ '--mt-slider-at': scale.shareOf(value) }"
    class="mt-slider__mark"
    :data-value="value"
    :data-edge="value === scale.min ? 'start' : value === scale.max ? 'end' : undefined"
  >
    <span v-bind="isMounted && style ? { style } : {}"><component :is="() => label" /></span>
  </span>
</template>
