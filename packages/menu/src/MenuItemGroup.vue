<script setup lang="ts">
import { useId } from 'vue'
import type { MenuItemGroupProps } from './types'

defineOptions({ name: 'MtMenuItemGroup' })

defineProps<MenuItemGroupProps>()

defineSlots<{
  /** The items. */
  default?(): unknown
  /** Replaces the title. */
  title?(): unknown
}>()

const id = useId()
</script>

<template>
  <div
    class="mt-menu-item-group"
    role="group"
    :aria-labelledby="title || $slots.title ? id : undefined"
  >
    <div v-if="title || $slots.title" :id class="mt-menu-item-group__title">
      <slot name="title">{{ title }}</slot>
    </div>
    <slot />
  </div>
</template>
