<script setup lang="ts">
import type { OptionGroupProps } from './types'

// MtSelect reads its props and slot, and draws it.
defineOptions({ name: 'MtOptionGroup' })

defineProps<OptionGroupProps>()

defineSlots<{
  /** `MtOption` children. */
  default?(): unknown
}>()
</script>

<template>
  <slot />
</template>
