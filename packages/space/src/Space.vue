<script setup lang="ts">
import { toLength, vCssVars } from '@mortise/utils/internal'
import { computed } from 'vue'
import { SpaceItems } from './items'
import type { SpaceProps } from './types'

defineOptions({ name: 'MtSpace' })

const props = withDefaults(defineProps<SpaceProps>(), { direction: 'horizontal', size: 'small' })

defineSlots<{
  /** The things to keep apart. */
  default?(): unknown
}>()

const named = computed(() => ['', 'small', 'default', 'large'].find((name) => name === props.size))
const gap = computed(() =>
  named.value === undefined ? [props.size].flat().map(toLength).reverse().join(' ') : undefined,
)
</script>

<template>
  <div
    v-css-vars="{
      '--mt-space-gap': gap,
      '--mt-space-align': alignment,
      '--mt-space-fill': fillRatio,
    }"
    class="mt-space"
    :data-direction="direction"
    :data-gap="named"
    :data-block="block || undefined"
    :data-justify="justify"
    :data-wrap="wrap || undefined"
    :data-fill="fill || undefined"
  >
    <SpaceItems :spacer="spacer"><slot /></SpaceItems>
  </div>
</template>
