<script setup lang="ts">
import type { SkeletonItemProps } from './types'

defineOptions({ name: 'MtSkeletonItem' })

withDefaults(defineProps<SkeletonItemProps>(), { variant: 'text' })
</script>

<template>
  <span class="mt-skeleton__item" :data-variant="variant" aria-hidden="true">
    <svg v-if="variant === 'image'" viewBox="0 0 24 18">
      <circle cx="18" cy="3" r="3" />
      <path d="M0 18 8 5l6 9 3-4 7 8z" />
    </svg>
  </span>
</template>
