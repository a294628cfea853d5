<script setup lang="ts">
import { MtButton } from '@mortise/button'
import { ChevronDownIcon, CloseIcon } from '@mortise/icon'
import { schemaForm as english } from '@mortise/locale/texts'
import type { ConfigItem } from '@mortise/schema-form'
import { useTexts } from '@mortise/utils'
import { computed, shallowRef } from 'vue'
import Sample from './Sample.vue'
import { at, listsOf, type Address } from './tree'
import { useDesigner } from './use-designer'

const props = defineProps<{ list: Address; keysId: string }>()
const emit = defineEmits<{ /** The selected item should take focus. */ follow: [] }>()

const { t, config, selected, drag, nameOf, typeName, add, move, nudge, remove } = useDesigner()
const rowText = useTexts('schemaForm', english)
const root = shallowRef<HTMLElement>()

const cards = computed(() =>
  (at<ConfigItem[] | undefined>(config.value, props.list) ?? []).map((item, index) => {
    const address = `${props.list}.${index}`
    return { item, address, lists: listsOf(item, address) }
  }),
)
const dropIndex = computed(() =>
  drag.value?.gap?.list === props.list ? drag.value.gap.index : undefined,
)

function act(action: () => void): void {
  action()
  emit('follow')
}

function onKeydown(event: KeyboardEvent, address: Address): void {
  const by = event.altKey && ({ ArrowUp: -1, ArrowDown: 1 } as const)[event.key]
  if (!by && event.key !== 'Delete') return
  event.preventDefault()
  if (by) act(() => nudge(address, by))
  else if (!event.repeat) act(() => remove(address))
}

function onRemove(event: MouseEvent, address: Address): void {
  // By the second click of a double click, this button stands for the next item.
  act(() => event.detail > 1 || remove(address))
}

function onDragstart(event: DragEvent, address: Address): void {
  // Firefox starts no drag that carries no data.
  event.dataTransfer?.setData('application/x-mortise-item', address)
  drag.value = { address }
}

function onDragover(event: DragEvent): void {
  const dragged = drag.value
  // An item cannot go inside itself: the list around it gets the event.
  if (!dragged || props.list.startsWith(`${dragged.address}.`)) return
  event.preventDefault()
  event.stopPropagation()
  const index = [...root.value!.querySelectorAll(':scope > .mt-form-designer__card')].filter(
    (card) => {
      const { top, height } = card.getBoundingClientRect()
      return top + height / 2 < event.clientY
    },
  ).length
  if (index !== dropIndex.value) drag.value = { ...dragged, gap: { list: props.list, index } }
}

function onDrop(event: DragEvent): void {
  onDragover(event)
  const { type, address, gap } = drag.value ?? {}
  if (gap?.list !== props.list) return
  drag.value = undefined
  act(() => (type ? add(type, gap) : move(address!, gap)))
}
</script>

<template>
  <div
    ref="root"
    class="mt-form-designer__list"
    :data-drop="dropIndex === cards.length || undefined"
    @dragenter="onDragover"
    @dragover="onDragover"
    @drop="onDrop"
  >
    <div
      v-for="({ item, address, lists }, index) in cards"
      :key="index"
      class="mt-form-designer__card"
      draggable="true"
      :data-selected="selected === address || undefined"
      :data-drop="dropIndex === index || undefined"
      @click.stop="selected = address"
      @dragstart.stop="onDragstart($event, address)"
    >
      <div class="mt-form-designer__bar">
        <button
          type="button"
          class="mt-form-designer__handle"
          :aria-pressed="selected === address"
          :aria-describedby="keysId"
          @keydown="onKeydown($event, address)"
        >
          <strong :class="{ 'mt-hidden': !lists.length || !item.label }">{{ nameOf(item) }}</strong>
          {{ typeName(item.type) }}
          <code v-if="item.key">{{ item.key }}</code>
          <span v-if="item.visible !== undefined && item.visible !== true"
            >· {{ t('conditions') }}</span
          >
        </button>
        <template v-if="selected === address">
          <MtButton
            text
            size="small"
            class="mt-form-designer__up"
            :icon="ChevronDownIcon"
            :aria-label="rowText('moveUp')"
            @click.stop="act(() => nudge(address, -1))"
          />
          <MtButton
            text
            size="small"
            :icon="ChevronDownIcon"
            :aria-label="rowText('moveDown')"
            @click.stop="act(() => nudge(address, 1))"
          />
          <MtButton
            text
            size="small"
            type="danger"
            :icon="CloseIcon"
            :aria-label="rowText('remove')"
            @click.stop="onRemove($event, address)"
          />
        </template>
      </div>
      <div v-if="lists.length" class="mt-form-designer__lists">
        <Canvas
          v-for="each in lists"
          :key="each"
          :list="each"
          :keys-id="keysId"
          @follow="emit('follow')"
        />
      </div>
      <Sample v-else :item="item" />
    </div>
    <p v-if="!cards.length" class="mt-form-designer__empty">{{ t('empty') }}</p>
  </div>
</template>
