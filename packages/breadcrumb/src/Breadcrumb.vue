<script setup lang="ts">
import { breadcrumb as english } from '@mortise/locale/texts'
import { useChildren, useTexts } from '@mortise/utils/internal'
import { provide, shallowRef } from 'vue'
import { breadcrumbKey } from './context'
import type { BreadcrumbProps } from './types'

defineOptions({ name: 'MtBreadcrumb' })

const props = withDefaults(defineProps<BreadcrumbProps>(), { separator: '/' })

defineSlots<{
  /** `MtBreadcrumbItem` children, from the top of the site down to this page. */
  default?(): unknown
}>()

const t = useTexts('breadcrumb', english)
// Its role is stated, since Safari drops the role of a list that has no bullets.
const list = shallowRef<HTMLElement>()
const { join, shown } = useChildren(list)

// During the first render, each item is the last so far.
provide(breadcrumbKey, {
  props,
  join,
  isLast: (item) => !!list.value && shown.value.at(-1) === item,
})
</script>

<template>
  <nav class="mt-breadcrumb" :aria-label="t('label')">
    <ol ref="list" class="mt-breadcrumb__list" role="list">
      <slot />
    </ol>
  </nav>
</template>
