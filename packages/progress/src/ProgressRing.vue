<script setup lang="ts">
import { computed } from 'vue'

const props = defineProps<{ filled: number; diameter: number; thickness: number; open: boolean }>()

const circle = computed(() => ({
  r: Math.max(0, props.diameter - props.thickness) / 2,
  pathLength: 100,
  'stroke-width': props.thickness,
  transform: `rotate(${props.open ? 135 : -90})`,
}))
const dashes = (percentage: number): string => `${percentage * (props.open ? 0.75 : 1)} 200`
</script>

<template>
  <svg
    class="mt-progress__ring"
    :width="diameter"
    :height="diameter"
    :viewBox="`${-diameter / 2} ${-diameter / 2} ${diameter} ${diameter}`"
    aria-hidden="true"
  >
    <circle v-bind="circle" :stroke-dasharray="open ? dashes(100) : undefined" />
    <circle
      v-if="filled"
      class="mt-progress__arc"
      v-bind="circle"
      :stroke-dasharray="dashes(filled)"
    />
  </svg>
</template>
