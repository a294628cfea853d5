<script setup lang="ts">
import { ChevronDownGlyph, injectParent } from '@mortise/utils/internal'
import { computed, nextTick, provide, shallowRef, useId } from 'vue'
import { branchKey, menuKey } from './context'
import { keyOf, stopsIn } from './keys'
import type { SubMenuProps } from './types'
import { useFlyout } from './use-flyout'
import { usePath } from './use-path'

defineOptions({ name: 'MtSubMenu' })

const props = defineProps<SubMenuProps>()

defineSlots<{
  /** Items, groups and further sub-menus. */
  default?(): unknown
  /** An icon and the text. */
  title?(): unknown
}>()

const menu = injectParent(menuKey, 'MtSubMenu', 'MtMenu')
const id = useId()
const path = usePath(props)
const root = shallowRef<HTMLElement>()
const button = shallowRef<HTMLElement>()
const panel = shallowRef<HTMLElement>()
provide(branchKey, path)
menu.entries.join({ element: root, path })

const isOpen = computed(() => menu.isOpen(path.value.at(-1)!))
const holdsActive = computed(() =>
  path.value.every((index, depth) => menu.active.value?.path.value.slice(0, -1)[depth] === index),
)
const { flies, drops, toggle, listeners } = useFlyout(menu, {
  root,
  button,
  panel,
  path,
  isOpen,
  isDisabled: () => props.disabled,
})

async function enter(): Promise<void> {
  menu.open(path.value)
  await nextTick()
  if (panel.value) stopsIn(panel.value)[0]?.focus()
}

function onKeydown(event: KeyboardEvent): void {
  const key = keyOf(event)
  const isOnButton = event.target === button.value
  if (isOnButton && key === (drops.value ? 'ArrowDown' : 'ArrowRight')) void enter()
  else if (key === 'ArrowLeft' && isOpen.value && !(drops.value && isOnButton))
    menu.close(path.value)
  else return
  event.preventDefault()
}
</script>

<template>
  <div ref="root" class="mt-sub-menu" v-on="listeners" @keydown="onKeydown">
    <button
      :id="`${id}-title`"
      ref="button"
      type="button"
      class="mt-sub-menu__title mt-menu__row"
      :disabled
      :aria-expanded="isOpen"
      :aria-controls="`${id}-panel`"
      :data-active="holdsActive || undefined"
      :data-top="path.length === 1 || undefined"
      :data-beside="(menu.hasFlyouts.value && !drops) || undefined"
      @click="toggle"
    >
      <span class="mt-menu__label"><slot name="title" /></span>
      <ChevronDownGlyph />
    </button>
    <div
      :id="`${id}-panel`"
      ref="panel"
      class="mt-sub-menu__panel"
      :class="flies && ['mt-popup', popperClass]"
      role="group"
      :aria-labelledby="`${id}-title`"
      :popover="flies ? 'manual' : undefined"
      :hidden="!isOpen"
    >
      <slot />
    </div>
  </div>
</template>
