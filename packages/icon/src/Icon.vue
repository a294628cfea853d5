<script setup lang="ts">
import { toLength, vCssVars } from '@mortise/utils/internal'
import { resolveDynamicComponent } from 'vue'
import type { IconProps } from './types'

defineOptions({ name: 'MtIcon' })

defineProps<IconProps>()

defineSlots<{
  /** An SVG, in place of `icon`. */
  default?(): unknown
}>()

const isRegistered = (name: string): boolean => typeof resolveDynamicComponent(name) !== 'string'
</script>

<template>
  <span
    v-css-vars="{ '--mt-icon-size': toLength(size), '--mt-icon-color': color }"
    class="mt-icon"
    :role="label ? 'img' : undefined"
    :aria-label="label"
    :aria-hidden="label ? undefined : true"
  >
    <slot>
      <i v-if="icon && typeof icon === 'string' && !isRegistered(icon)" :class="icon" />
      <component :is="icon" v-else-if="icon" />
    </slot>
  </span>
</template>
