<script setup lang="ts">
import { injectParent, toLength, vCssVars } from '@mortise/utils/internal'
import { computed, shallowRef } from 'vue'
import { descriptionsKey } from './context'
import type { DescriptionsItemProps } from './types'

defineOptions({ name: 'MtDescriptionsItem' })

const props = defineProps<DescriptionsItemProps>()

defineSlots<{
  /** The value. */
  default?(): unknown
  /** Replaces the label. */
  label?(): unknown
}>()

const {
  props: list,
  spans,
  join,
} = injectParent(descriptionsKey, 'MtDescriptionsItem', 'MtDescriptions')
const element = shallowRef<HTMLElement>()
const self = { element, props }
join(self)
const columns = computed(() => spans.value.get(self))
</script>

<template>
  <div
    ref="element"
    v-css-vars="{
      '--mt-descriptions-label-width': toLength(labelWidth || list.labelWidth),
      '--mt-descriptions-value-width': toLength(minWidth || width),
    }"
    class="mt-descriptions__item"
    :data-columns="columns"
    :data-direction="list.direction"
    :data-border="list.border || undefined"
  >
    <dt class="mt-descriptions__label" :class="labelClassName" :data-align="labelAlign || align">
      <slot name="label">{{ label }}</slot>
    </dt>
    <dd class="mt-descriptions__content mt-spaced" :class="className" :data-align="align">
      <slot />
    </dd>
  </div>
</template>
