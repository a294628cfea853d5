<script setup lang="ts">
import Radio from './Radio.vue'
import type { RadioProps } from './types'

defineOptions({ name: 'MtRadioButton' })

const props = withDefaults(defineProps<Omit<RadioProps, 'border'>>(), { disabled: undefined })

defineSlots<{
  /** The button's text. */
  default?(): unknown
}>()
</script>

<template>
  <Radio v-bind="props" class="mt-radio-button mt-tick-button"
    ><slot>{{ label }}</slot></Radio
  >
</template>
