<script setup lang="ts">
import { MtButton } from '@mortise/button'
import { ChevronDownIcon, CloseIcon } from '@mortise/icon'
import { schemaForm as english } from '@mortise/locale/texts'
import { useTexts } from '@mortise/utils'
import { computed, inject } from 'vue'
import DropList from './DropList.vue'
import Sample from './Sample.vue'
import { keysIdKey, useDesigner } from './use-designer'
import { useRow, type RowProps } from './use-row'

const props = defineProps<RowProps>()

const { t, selected, drag, focusRequests, nameOf, typeName, nudge, remove, duplicate } =
  useDesigner()
const { address, isSelected, inside } = useRow(props)
const rowText = useTexts('schemaForm', english)
const keysId = inject(keysIdKey)
const isDropPlace = computed(
  () => drag.value?.gap?.list === props.list && drag.value.gap.index === props.index,
)

function act(action: () => void): void {
  action()
  focusRequests.value++
}

function onKeydown(event: KeyboardEvent): void {
  const by = event.altKey && ({ ArrowUp: -1, ArrowDown: 1 } as const)[event.key]
  const duplicates = (event.ctrlKey || event.metaKey) && event.key === 'd'
  if (!by && !duplicates && event.key !== 'Delete') return
  event.preventDefault()
  if (by) act(() => nudge(address.value, by))
  else if (!event.repeat) act(() => (duplicates ? duplicate : remove)(address.value))
}

function onRemove(event: MouseEvent): void {
  // By the second click of a double click, this button stands for the next item.
  act(() => event.detail > 1 || remove(address.value))
}

function onDragstart(event: DragEvent): void {
  // Firefox starts no drag that carries no data.
  event.dataTransfer?.setData('application/x-mortise-item', address.value)
  drag.value = { address: address.value }
}
</script>

<template>
  <div
    class="mt-form-designer__card"
    draggable="true"
    :data-selected="isSelected || undefined"
    :data-drop="isDropPlace || undefined"
    @click.stop="selected = address"
    @dragstart.stop="onDragstart"
  >
    <div class="mt-form-designer__bar">
      <button
        type="button"
        class="mt-form-designer__handle"
        :aria-pressed="isSelected"
        :aria-describedby="keysId"
        @keydown="onKeydown"
      >
        <strong :class="{ 'mt-hidden': !inside.length || !item.label }">{{ nameOf(item) }}</strong>
        {{ typeName(item.type) }}
        <code v-if="item.key">{{ item.key }}</code>
        <span v-if="item.visible !== undefined && item.visible !== true"
          >· {{ t('conditions') }}</span
        >
      </button>
      <template v-if="isSelected">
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
          :aria-label="t('duplicate')"
          :title="t('duplicate')"
          @click.stop="act(() => duplicate(address))"
        >
          <template #icon
            ><svg class="mt-form-designer__icon" viewBox="0 0 16 16" aria-hidden="true">
              <path d="M6 6h8v8H6zM3 10H2V2h8v1" /></svg
          ></template>
        </MtButton>
        <MtButton
          text
          size="small"
          type="danger"
          :icon="CloseIcon"
          :aria-label="rowText('remove')"
          @click.stop="onRemove"
        />
      </template>
    </div>
    <div
      v-if="inside.length"
      class="mt-form-designer__lists"
      :data-stacked="item.type !== 'columns' || undefined"
    >
      <DropList v-for="each in inside" :key="each.list" v-bind="each" :card="self" />
    </div>
    <Sample v-else :item="item" />
  </div>
</template>
