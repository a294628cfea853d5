<script setup lang="ts">
import type { OptionProps } from './types'

// MtSelect reads its props and slot, and draws it.
defineOptions({ name: 'MtOption' })

defineProps<OptionProps>()

defineSlots<{
  /** How the option looks in the list. */
  default?(): unknown
}>()
</script>

<template>
  <slot />
</template>
