<script setup lang="ts">
import { toLength, vCssVars } from '@mortise/utils/internal'
import type { RowProps } from './types'

defineOptions({ name: 'MtRow' })

withDefaults(defineProps<RowProps>(), { tag: 'div' })

defineSlots<{
  /** The `MtCol` children. */
  default?(): unknown
}>()
</script>

<template>
  <component
    :is="tag"
    v-css-vars="{ '--mt-row-gutter': toLength(gutter) }"
    class="mt-row"
    :data-justify="justify"
    :data-align="align"
  >
    <slot />
  </component>
</template>
