<script setup lang="ts">
import { vCssVars } from '@mortise/utils/internal'
import { onDeactivated, provide, shallowRef, watch } from 'vue'
import { branchKey, menuKey } from './context'
import { moveFocus } from './keys'
import type { MenuIndex, MenuInstance, MenuItemClicked, MenuProps } from './types'
import { indexOf, useMenu } from './use-menu'

defineOptions({ name: 'MtMenu' })

const props = withDefaults(defineProps<MenuProps>(), {
  mode: 'vertical',
  menuTrigger: 'hover',
  showTimeout: 300,
  hideTimeout: 300,
})

const emit = defineEmits<{
  /** An item was chosen, and not to open in another tab. With `router`, its promise comes too. */
  select: [
    index: string,
    indexPath: string[],
    item: MenuItemClicked,
    routerResult?: Promise<unknown>,
  ]
  /** A sub-menu was opened. */
  open: [index: string, indexPath: string[]]
  /** A sub-menu was closed. */
  close: [index: string, indexPath: string[]]
}>()

defineSlots<{
  /** Items, sub-menus and groups, in any wrappers. */
  default?(): unknown
}>()

const root = shallowRef<HTMLElement>()
const menu = useMenu(props, root, (isOpen, path) =>
  isOpen ? emit('open', path.at(-1)!, path) : emit('close', path.at(-1)!, path),
)
const { isRail } = menu

provide(branchKey, null)
provide(menuKey, {
  ...menu,
  onSelect: (item, routerResult) => emit('select', item.index, item.indexPath, item, routerResult),
})
onDeactivated(() => menu.closeFlyouts())

// A server renders a sub-menu before it knows the items, so until then CSS shows the active branch.
const isMounted = shallowRef(false)
watch(root, () => (isMounted.value = true), { flush: 'post' })

function withSubMenu(index: MenuIndex, action: (path: string[]) => void): void {
  const found = menu.entries.all.value.find((each) => !each.fit && indexOf(each) === `${index}`)
  if (found) action(found.path.value)
}

defineExpose<MenuInstance>({
  open: (index) => withSubMenu(index, menu.open),
  close: (index) => withSubMenu(index, menu.close),
  updateActiveIndex: (index) => void (menu.chosen.value = `${index}`),
})
</script>

<template>
  <nav
    ref="root"
    v-css-vars="{
      '--mt-menu-background': backgroundColor || undefined,
      '--mt-menu-text': textColor || undefined,
      '--mt-menu-active': activeTextColor || undefined,
    }"
    class="mt-menu"
    data-tone="primary"
    :data-mode="isRail ? 'collapsed' : mode"
    :data-static="!isMounted || undefined"
    @keydown="moveFocus"
  >
    <slot />
  </nav>
</template>
