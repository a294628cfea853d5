<script setup lang="ts">
import { loading as english } from '@mortise/locale/texts'
import { useTexts } from '@mortise/utils'
import { onMounted, shallowRef, watchEffect } from 'vue'
import SkeletonItem from './SkeletonItem.vue'
import type { SkeletonProps } from './types'

defineOptions({ name: 'MtSkeleton', inheritAttrs: false })

const props = withDefaults(defineProps<SkeletonProps>(), {
  loading: true,
  rows: 3,
  count: 1,
  throttle: 0,
})

defineSlots<{
  /** The content, once it has loaded. */
  default?(): unknown
  /** Shapes of your own, in place of the lines. */
  template?(): unknown
}>()

const toCount = (value: number | string): number => Math.max(0, Math.floor(Number(value)) || 0)

const t = useTexts('loading', english)
const hasWaited = shallowRef(false)

onMounted(() =>
  watchEffect((onCleanup) => {
    hasWaited.value = false
    if (!props.loading || !toCount(props.throttle)) return
    const timer = setTimeout(() => (hasWaited.value = true), toCount(props.throttle))
    onCleanup(() => clearTimeout(timer))
  }),
)
</script>

<template>
  <div
    v-if="loading && (hasWaited || !toCount(throttle))"
    class="mt-skeleton"
    role="status"
    :data-animated="animated || undefined"
    v-bind="$attrs"
  >
    <template v-for="copy in toCount(count)" :key="copy">
      <slot name="template">
        <div class="mt-skeleton__lines">
          <SkeletonItem v-for="line in toCount(rows) + 1" :key="line" variant="p" />
        </div>
      </slot>
    </template>
    <span class="mt-hidden">{{ t('text') }}</span>
  </div>
  <slot v-else />
</template>
