<script setup lang="ts">
import { rootAttrs } from '@mortise/utils/internal'
import type { CardProps } from './types'

defineOptions({ name: 'MtCard' })

withDefaults(defineProps<CardProps>(), { shadow: 'always' })

defineSlots<{
  /** The body. */
  default?(): unknown
  /** Replaces the header's text. */
  header?(): unknown
  /** Replaces the footer's text. */
  footer?(): unknown
}>()
</script>

<template>
  <div class="mt-card" :data-shadow="shadow">
    <div v-if="header || $slots.header" class="mt-card__header mt-spaced" :class="headerClass">
      <slot name="header">{{ header }}</slot>
    </div>
    <div class="mt-card__body mt-spaced" v-bind="rootAttrs({ class: bodyClass, style: bodyStyle })">
      <slot />
    </div>
    <div v-if="footer || $slots.footer" class="mt-card__footer mt-spaced" :class="footerClass">
      <slot name="footer">{{ footer }}</slot>
    </div>
  </div>
</template>
