<script setup lang="ts">
import { indexAfterKey } from '@mortise/list/internal'
import { tabs as english } from '@mortise/locale/texts'
import {
  ChevronDownGlyph,
  CloseGlyph,
  ErrorGlyph,
  focusBeside,
  focusPath,
  isHeldKey,
  PlusGlyph,
  useTexts,
} from '@mortise/utils/internal'
import { computed, shallowRef, watch } from 'vue'
import type { Pane, TabsState } from './context'
import type { TabsProps } from './types'
import { isRightToLeft, useStrip } from './use-strip'
import { isEnabled } from './use-tabs'

const props = defineProps<{
  tabs: TabsState
  settings: TabsProps
  isClosable: (pane: Pane) => boolean
}>()

const emit = defineEmits<{ choose: [pane: Pane, event: Event]; remove: [pane: Pane]; add: [] }>()

const { panes, active } = props.tabs
const t = useTexts('tabs', english)
const list = shallowRef<HTMLElement>()
const { overflows, keepInView, page } = useStrip(list, () => [panes.value, active.value])

const isVertical = computed(() => ['left', 'right'].includes(props.settings.tabPosition!))
const tabStop = computed(() => active.value ?? panes.value.find(isEnabled))

const tabOf = (pane: Pane | undefined): HTMLElement | undefined =>
  list.value?.children[panes.value.indexOf(pane!)] as HTMLElement | undefined

const closeText = (pane: Pane): string => t('close', { label: pane.props.label ?? '' }).trim()

/** What a key would be in a list that runs down. */
function asListKey(key: string): string | undefined {
  if (key === 'Home' || key === 'End') return key
  if (isVertical.value) return key === 'ArrowUp' || key === 'ArrowDown' ? key : undefined
  if (key !== 'ArrowLeft' && key !== 'ArrowRight') return undefined
  return (key === 'ArrowLeft') === isRightToLeft(list.value!) ? 'ArrowDown' : 'ArrowUp'
}

function choose(pane: Pane, event: Event): void {
  if (isEnabled(pane)) emit('choose', pane, event)
}

function onKeydown(event: KeyboardEvent, pane: Pane): void {
  const { key, altKey, ctrlKey, metaKey, repeat } = event
  if (altKey || ctrlKey || metaKey) return
  const listKey = asListKey(key)
  if (listKey) {
    const rows = panes.value.map((each) => each.props)
    const from = panes.value.indexOf(pane)
    const next = panes.value[indexAfterKey(rows, from, listKey, { wraps: true })]
    tabOf(next)?.focus()
    keepInView(tabOf(next))
    if (next && next !== pane) choose(next, event)
  } else if (key === 'Enter' || key === ' ') {
    if (!repeat) choose(pane, event)
  } else if ((key === 'Delete' || key === 'Backspace') && props.isClosable(pane)) {
    if (!repeat) emit('remove', pane)
  } else return
  event.preventDefault()
}

// Focus goes from a tab that is removed to the one that then shows.
let lostFocus = false
watch(panes, (now, before) => {
  const focused = focusPath().find((each) => each.parentElement === list.value)
  lostFocus = before.some((pane) => pane.tabId === focused?.id && !now.includes(pane))
})
watch(
  [panes, active],
  () => {
    const [focused] = focusPath()
    if (focused && !list.value!.contains(focused)) lostFocus = false
    if (!lostFocus) return
    const tab = tabOf(tabStop.value)
    if (tab) tab.focus()
    else focusBeside(list.value!)
    lostFocus = !!tab && !active.value
  },
  { flush: 'post' },
)
</script>

<template>
  <span v-if="overflows" class="mt-tabs__arrow" aria-hidden="true" data-back @click="page(-1)">
    <ChevronDownGlyph />
  </span>
  <!-- Firefox would make a tab stop of anything that scrolls. -->
  <div
    ref="list"
    class="mt-tabs__list"
    :role="panes.length ? 'tablist' : undefined"
    :tabindex="overflows || isVertical ? -1 : undefined"
    :aria-label="panes.length ? settings.ariaLabel : undefined"
    :aria-labelledby="panes.length ? settings.ariaLabelledby : undefined"
    :aria-orientation="isVertical && panes.length ? 'vertical' : undefined"
  >
    <div
      v-for="pane in panes"
      :id="pane.tabId"
      :key="pane.tabId"
      class="mt-tabs__tab"
      role="tab"
      :tabindex="pane === tabStop ? 0 : isEnabled(pane) ? -1 : undefined"
      :aria-selected="pane === active"
      :aria-controls="pane.panelId()"
      :aria-disabled="pane.props.disabled || undefined"
      :aria-keyshortcuts="isClosable(pane) ? 'Delete' : undefined"
      :data-tone="pane.invalid.value ? 'danger' : undefined"
      @click="choose(pane, $event)"
      @keydown.self="onKeydown($event, pane)"
    >
      <span class="mt-tabs__label"><component :is="pane.label" /></span>
      <template v-if="pane.invalid.value">
        <ErrorGlyph />
        <span class="mt-hidden">{{ ` (${t('invalid')})` }}</span>
      </template>
      <span
        v-if="isClosable(pane)"
        class="mt-tabs__close"
        aria-hidden="true"
        :title="closeText(pane)"
        @click.stop="$event.detail > 1 || emit('remove', pane)"
      >
        <CloseGlyph />
      </span>
    </div>
  </div>
  <span v-if="overflows" class="mt-tabs__arrow" aria-hidden="true" @click="page(1)">
    <ChevronDownGlyph />
  </span>
  <!-- A tab can hold no button, and a screen reader on a phone has no Delete key. -->
  <button
    v-if="active && isClosable(active)"
    type="button"
    class="mt-hidden"
    tabindex="-1"
    @click="(tabOf(active)?.focus(), emit('remove', active))"
  >
    {{ closeText(active) }}
  </button>
  <button
    v-if="settings.addable || settings.editable"
    type="button"
    class="mt-tabs__add"
    :aria-label="t('add')"
    @click="emit('add')"
    @keydown="isHeldKey($event) && $event.preventDefault()"
  >
    <slot><PlusGlyph /></slot>
  </button>
</template>
