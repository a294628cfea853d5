<script setup lang="ts">
import { empty as english } from '@mortise/locale/texts'
import { toLength, useTexts, vCssVars } from '@mortise/utils/internal'
import type { EmptyProps } from './types'

defineOptions({ name: 'MtEmpty' })

defineProps<EmptyProps>()

defineSlots<{
  /** What to do next, such as a button. */
  default?(): unknown
  /** Replaces the picture. */
  image?(): unknown
  /** Replaces the description. */
  description?(): unknown
}>()

const t = useTexts('empty', english)
</script>

<template>
  <div class="mt-empty">
    <div v-css-vars="{ '--mt-empty-image-size': toLength(imageSize) }" class="mt-empty__image">
      <slot name="image">
        <img v-if="image" :src="image" alt="" />
        <svg v-else class="mt-empty__drawing" viewBox="0 0 96 72" aria-hidden="true">
          <ellipse cx="48" cy="65" rx="42" ry="6" stroke="none" />
          <path d="M16 42l10-18a4 4 0 0 1 3.5-2h37a4 4 0 0 1 3.5 2l10 18v10H16z" />
          <path
            class="mt-empty__front"
            d="M16 42h19c1 11 25 11 26 0h19v17a5 5 0 0 1-5 5H21a5 5 0 0 1-5-5z"
          />
          <path d="M48 5v8M32 8l4 6M64 8l-4 6" />
        </svg>
      </slot>
    </div>
    <div class="mt-empty__description">
      <slot name="description">{{ description || t('description') }}</slot>
    </div>
    <div v-if="$slots.default" class="mt-empty__bottom mt-spaced"><slot /></div>
  </div>
</template>
