<script setup lang="ts">
import { tabs as english } from '@mortise/locale/texts'
import {
  ChevronDownGlyph,
  ErrorGlyph,
  injectParent,
  useSection,
  useTexts,
} from '@mortise/utils/internal'
import { computed, shallowRef, useId } from 'vue'
import { collapseKey } from './context'
import type { CollapseItemProps } from './types'

defineOptions({ name: 'MtCollapseItem' })

const props = defineProps<CollapseItemProps>()

defineSlots<{
  /** The content. It stays mounted while the item is closed. */
  default?(): unknown
  /** Replaces the title. */
  title?(props: { isActive: boolean }): unknown
  /** Replaces the arrow. */
  icon?(props: { isActive: boolean }): unknown
}>()

const collapse = injectParent(collapseKey, 'MtCollapseItem', 'MtCollapse')
const t = useTexts('tabs', english)
const id = useId()
const panel = shallowRef<HTMLElement>()

const isActive = computed(() => collapse.isOpen(props.name ?? id))

function toggle(): void {
  if (!props.disabled) collapse.toggle(props.name ?? id)
}

const invalid = useSection(panel, {
  isOpen: () => isActive.value,
  canOpen: () => !props.disabled,
  open: toggle,
})

// No <button>: a disabled fieldset would lock it, and apps put tooltips and switches into titles.
function onPress({ repeat }: KeyboardEvent): void {
  if (!repeat) toggle()
}
</script>

<template>
  <div class="mt-collapse-item">
    <div role="heading" :aria-level="collapse.props.headingLevel">
      <div
        :id="`${id}-title`"
        class="mt-collapse-item__header"
        role="button"
        :tabindex="disabled ? undefined : 0"
        :aria-expanded="isActive"
        :aria-controls="`${id}-panel`"
        :aria-disabled="disabled || undefined"
        :data-tone="invalid ? 'danger' : 'primary'"
        :data-icon="collapse.props.expandIconPosition"
        @click="toggle"
        @keydown.self.enter.space.prevent="onPress"
      >
        <span class="mt-collapse-item__title">
          <slot name="title" :is-active>{{ title }}</slot>
          <template v-if="invalid">
            <ErrorGlyph />
            <span class="mt-hidden">{{ ` (${t('invalid')})` }}</span>
          </template>
        </span>
        <span class="mt-collapse-item__icon" aria-hidden="true">
          <slot name="icon" :is-active><ChevronDownGlyph /></slot>
        </span>
      </div>
    </div>
    <div
      :id="`${id}-panel`"
      ref="panel"
      class="mt-collapse-item__content mt-spaced"
      :role="collapse.props.accordion ? 'region' : 'group'"
      :aria-labelledby="`${id}-title`"
      :hidden="!isActive"
    >
      <slot />
    </div>
  </div>
</template>
