<script setup lang="ts">
import { controlsIn, injectParent, slotOutlet, useSection } from '@mortise/utils/internal'
import {
  computed,
  onBeforeUpdate,
  shallowRef,
  triggerRef,
  useAttrs,
  useId,
  watchPostEffect,
  type FunctionalComponent,
} from 'vue'
import { tabsKey, type Pane } from './context'
import type { TabPaneProps } from './types'
import { useLazy } from './use-lazy'
import { isEnabled } from './use-tabs'

defineOptions({ name: 'MtTabPane' })

const props = withDefaults(defineProps<TabPaneProps>(), { closable: undefined })

const slots = defineSlots<{
  /** The content. With none, the tab stands alone, as a filter does. */
  default?(): unknown
  /** Replaces the text of its tab. */
  label?(): unknown
}>()

const tabs = injectParent(tabsKey, 'MtTabPane', 'MtTabs')
const attrs = useAttrs()
const id = useId()
const element = shallowRef<HTMLElement>()

// Slots and attributes are not reactive, and the tab that reads them renders elsewhere.
const given = shallowRef({ slots, attrs })
onBeforeUpdate(() => triggerRef(given))
const panelId = computed(() => given.value.slots.default && `${attrs.id ?? `${id}-pane`}`)

const isActive = computed((): boolean => tabs.active.value === pane)
const canOpen = (): boolean => isEnabled(pane) && tabs.panes.value.includes(pane)

const pane: Pane = {
  props,
  element,
  tabId: `${id}-tab`,
  panelId: () => panelId.value,
  label: () => (given.value.slots.label ? slotOutlet(slots, 'label') : props.label),
  invalid: useSection(element, {
    isOpen: () => isActive.value,
    canOpen,
    open(yields) {
      // Where each pane has a form and all are checked, the first with errors is to show.
      const first = yields && tabs.panes.value.find((each) => each.invalid.value && isEnabled(each))
      if (first && first !== pane) return false
      tabs.show(pane)
    },
    mount: () => (canOpen() ? mountForForm() : undefined),
  }),
}
tabs.children.join(pane)

const { mountedBy, mountForForm, onLoaded } = useLazy(() => !props.lazy || isActive.value)

/** `Suspense` takes one node. */
const AsOne: FunctionalComponent = (_, context) => slotOutlet(context.slots, 'default')

// The keyboard has no other way into a pane of plain text. The children are renewed as it changes.
const isTabStop = shallowRef(false)
watchPostEffect(() => {
  if (!isActive.value || !element.value || !tabs.children.all.value.length) return
  isTabStop.value = !controlsIn(element.value).length
})
</script>

<template>
  <div
    :id="panelId"
    ref="element"
    class="mt-tab-pane mt-spaced"
    :role="panelId && 'tabpanel'"
    :aria-labelledby="panelId && pane.tabId"
    :tabindex="isTabStop ? 0 : undefined"
    :hidden="!isActive || !panelId"
  >
    <slot v-if="mountedBy === 'showing'" />
    <Suspense v-else-if="mountedBy" @resolve="onLoaded">
      <AsOne><slot /></AsOne>
    </Suspense>
  </div>
</template>
