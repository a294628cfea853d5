<script setup lang="ts">
import { sizeAttrs } from './sizes'
import type { ColProps } from './types'

defineOptions({ name: 'MtCol' })

const props = withDefaults(defineProps<ColProps>(), { span: 24, offset: 0, tag: 'div' })

defineSlots<{
  /** The content. */
  default?(): unknown
}>()
</script>

<template>
  <component :is="tag" class="mt-col mt-spaced" v-bind="sizeAttrs(props)"><slot /></component>
</template>
