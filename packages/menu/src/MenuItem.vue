<script setup lang="ts">
import { injectParent, useLink } from '@mortise/utils/internal'
import { computed, onMounted, shallowRef } from 'vue'
import { menuKey, type Entry } from './context'
import MenuTip from './MenuTip.vue'
import { routeFit } from './route-fit'
import type { MenuItemClicked, MenuItemProps } from './types'
import { usePath } from './use-path'

defineOptions({ name: 'MtMenuItem' })

const props = defineProps<MenuItemProps>()

const emit = defineEmits<{
  /** It was chosen, and not to open in another tab. */
  click: [item: MenuItemClicked]
}>()

defineSlots<{
  /** An icon, and the text unless that is in `title`. */
  default?(): unknown
  /** The text. */
  title?(): unknown
}>()

const menu = injectParent(menuKey, 'MtMenuItem', 'MtMenu')
const path = usePath(props)
const element = shallowRef<HTMLElement>()
const link = useLink(() => ({
  to: menu.props.router ? props.route || props.index?.toString() : undefined,
  href: props.href,
  target: props.target,
}))

const self: Entry = { element, path, fit: computed(() => routeFit(link)) }
menu.entries.join(self)
const isActive = computed(() => menu.active.value === self)
const isOnRail = computed(() => menu.isRail.value && path.value.length === 1)

// Admin templates put a `RouterLink` around an item or into it, and that is then the control.
const hasOtherLink = shallowRef(false)
onMounted(() => {
  const own = element.value!
  hasOtherLink.value = !!(own.parentElement?.closest('a[href]') ?? own.querySelector('a[href]'))
})

const control = computed(() => {
  const { disabled, target } = props
  const href = link.href()
  if (hasOtherLink.value) return { tag: 'div', attrs: { 'aria-disabled': disabled || undefined } }
  if (!href) return { tag: 'button', attrs: { type: 'button', disabled } }
  return { tag: 'a', attrs: disabled ? { role: 'link', 'aria-disabled': true } : { href, target } }
})

function onClick(event: MouseEvent): void {
  if (props.disabled) return event.preventDefault()
  if (link.opensElsewhere(event)) return
  const item = { index: path.value.at(-1)!, indexPath: path.value, route: props.route }
  const routerResult = link.follow(event)
  // Where the router goes, the route says which is active, since a guard may refuse.
  if (!routerResult) menu.chosen.value = item.index
  menu.closeFlyouts()
  menu.onSelect(item, routerResult)
  emit('click', item)
}
</script>

<template>
  <component
    :is="control.tag"
    ref="element"
    class="mt-menu-item mt-menu__row"
    v-bind="control.attrs"
    :aria-current="isActive ? (control.tag === 'button' ? 'true' : 'page') : undefined"
    :data-top="path.length === 1 || undefined"
    @click="onClick"
  >
    <span class="mt-menu__label"><slot /><slot name="title" /></span>
    <MenuTip v-if="isOnRail && element" :row="element" />
  </component>
</template>
