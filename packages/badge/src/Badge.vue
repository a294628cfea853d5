<script setup lang="ts">
import { rootAttrs, vCssVars } from '@mortise/utils/internal'
import { computed } from 'vue'
import type { BadgeProps } from './types'

defineOptions({ name: 'MtBadge' })

const props = withDefaults(defineProps<BadgeProps>(), { max: 99, showZero: true, type: 'danger' })

defineSlots<{
  /** What the badge sits on. */
  default?(): unknown
  /** Replaces the badge's text. */
  content?(props: { value: string }): unknown
}>()

const text = computed(() => {
  const { value, max } = props
  return typeof value === 'number' && value > Number(max) ? `${max}+` : `${value ?? ''}`
})
const isOff = computed(() => props.hidden || (!props.showZero && text.value === '0'))
</script>

<template>
  <span class="mt-badge">
    <slot />
    <span
      v-if="!isOff && (text || isDot || $slots.content)"
      v-css-vars="{
        '--mt-tone': color || undefined,
        '--mt-badge-x': offset && `${offset[0]}px`,
        '--mt-badge-y': offset && `${offset[1]}px`,
      }"
      class="mt-badge__content"
      v-bind="rootAttrs({ class: badgeClass, style: badgeStyle })"
      :data-tone="type || 'danger'"
      :data-dot="isDot || undefined"
      :data-corner="!!$slots.default || undefined"
    >
      <span v-if="isDot" class="mt-hidden">{{ text }}</span>
      <slot v-else name="content" :value="text"
        ><bdi>{{ text }}</bdi></slot
      >
    </span>
  </span>
</template>
