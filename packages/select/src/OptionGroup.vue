<script setup lang="ts">
import { provide } from 'vue'
import { groupKey } from './context'
import type { OptionGroupProps } from './types'

// It stays out of sight, and MtSelect draws its heading.
defineOptions({ name: 'MtOptionGroup' })

const props = defineProps<OptionGroupProps>()

defineSlots<{
  /** `MtOption` children. */
  default?(): unknown
}>()

provide(groupKey, props)
</script>

<template>
  <div><slot /></div>
</template>
