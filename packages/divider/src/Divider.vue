<script setup lang="ts">
import { useId } from 'vue'
import type { DividerProps } from './types'

defineOptions({ name: 'MtDivider' })

withDefaults(defineProps<DividerProps>(), {
  direction: 'horizontal',
  contentPosition: 'center',
  borderStyle: 'solid',
})

defineSlots<{
  /** A caption on the line. */
  default?(): unknown
}>()

// A screen reader skips what is inside a separator, so the caption has to be its name.
const captionId = useId()
</script>

<template>
  <span
    class="mt-divider"
    role="separator"
    :aria-orientation="direction"
    :aria-labelledby="$slots.default && direction === 'horizontal' ? captionId : undefined"
    :data-position="contentPosition"
    :data-line="borderStyle"
  >
    <span
      v-if="$slots.default && direction === 'horizontal'"
      :id="captionId"
      class="mt-divider__text"
    >
      <slot />
    </span>
  </span>
</template>
