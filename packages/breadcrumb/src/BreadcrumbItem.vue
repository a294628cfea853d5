<script setup lang="ts">
import { injectParent, useLink } from '@mortise/utils/internal'
import { computed, shallowRef } from 'vue'
import { breadcrumbKey } from './context'
import type { BreadcrumbItemProps } from './types'

defineOptions({ name: 'MtBreadcrumbItem' })

const props = defineProps<BreadcrumbItemProps>()

defineSlots<{
  /** The name of the page. It may hold a link of your own. */
  default?(): unknown
}>()

const breadcrumb = injectParent(breadcrumbKey, 'MtBreadcrumbItem', 'MtBreadcrumb')
const link = useLink(() => props)
const element = shallowRef<HTMLElement>()
const self = { element }
breadcrumb.join(self)

const isLast = computed(() => breadcrumb.isLast(self))
const isCurrent = computed(
  () => isLast.value && (!link.route() || link.route()!.path === link.currentRoute()?.path),
)
</script>

<template>
  <li ref="element" class="mt-breadcrumb-item" data-tone="primary" :data-last="isLast || undefined">
    <component
      :is="link.href() ? 'a' : 'span'"
      class="mt-breadcrumb-item__text"
      :href="link.href()"
      :aria-current="isCurrent ? 'page' : undefined"
      @click="link.follow"
    >
      <slot />
    </component>
    <span class="mt-breadcrumb-item__separator" aria-hidden="true">
      <component :is="breadcrumb.props.separatorIcon" v-if="breadcrumb.props.separatorIcon" />
      <template v-else>{{ breadcrumb.props.separator }}</template>
    </span>
  </li>
</template>
