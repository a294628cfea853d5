<script setup lang="ts">
import { useChildren, useInherited } from '@mortise/utils/internal'
import { computed, provide, shallowRef, useId } from 'vue'
import { descriptionsKey, type Item } from './context'
import type { DescriptionsProps } from './types'

defineOptions({ name: 'MtDescriptions' })

const props = withDefaults(defineProps<DescriptionsProps>(), { column: 3, direction: 'horizontal' })

defineSlots<{
  /** The `MtDescriptionsItem` children. */
  default?(): unknown
  /** Replaces the title. */
  title?(): unknown
  /** Stands across from the title, as buttons may. */
  extra?(): unknown
}>()

const toCount = (value: unknown, most: number): number =>
  Math.min(Math.max(Math.floor(Number(value)) || 1, 1), most)

const inherited = useInherited({})
const titleId = useId()
const list = shallowRef<HTMLElement>()
const { shown, join } = useChildren<Item>(list)
const columns = computed(() => toCount(props.column, 12))

const spans = computed(() => {
  // During the first render, on a server too, each item in turn seems to be the last.
  const last = list.value && shown.value.at(-1)
  let used = 0
  return new Map(
    shown.value.map((item) => {
      const room = columns.value - (used % columns.value)
      const span = item === last ? room : toCount(item.props.span, room)
      used += span
      return [item, span]
    }),
  )
})

provide(descriptionsKey, { props, spans, join })
</script>

<template>
  <div
    class="mt-descriptions"
    :role="title || $slots.title ? 'group' : undefined"
    :aria-labelledby="title || $slots.title ? titleId : undefined"
    :data-size="size || inherited.size"
  >
    <div v-if="title || extra || $slots.title || $slots.extra" class="mt-descriptions__header">
      <div :id="titleId" class="mt-descriptions__title">
        <slot name="title">{{ title }}</slot>
      </div>
      <div v-if="extra || $slots.extra" class="mt-spaced">
        <slot name="extra">{{ extra }}</slot>
      </div>
    </div>
    <div class="mt-descriptions__body" :data-border="border || undefined">
      <dl
        ref="list"
        class="mt-descriptions__list"
        :data-columns="columns"
        :data-direction="direction"
      >
        <slot />
      </dl>
    </div>
  </div>
</template>
