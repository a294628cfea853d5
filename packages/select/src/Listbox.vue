<script setup lang="ts">
import { select as english } from '@mortise/locale/texts'
import { useAnchored } from '@mortise/popup/internal'
import { useTexts, type Choice } from '@mortise/utils'
import { CheckGlyph } from '@mortise/utils/internal'
import { shallowRef, watch } from 'vue'
import type { Item } from './items'
import { useRows } from './use-rows'
import type { SelectState } from './use-select'

const props = defineProps<{
  select: SelectState
  anchor: () => Element
  id: string
  /** The attributes that give the list the name of its select. */
  naming: object
  /** Says why no more can be chosen, while that is so. */
  limit: string
}>()

defineSlots<{
  option?(props: { option: Choice }): unknown
  /** What shows while there are no options. */
  default?(): unknown
}>()

const emit = defineEmits<{ choose: [item: Item] }>()

const { listed, active, chosenRows, activate } = props.select
const t = useTexts('select', english)
const popover = shallowRef<HTMLElement>()
const list = shallowRef<HTMLElement>()

// Asked once: when the select is unmounted, its input goes before this does.
let anchorElement: Element | undefined
useAnchored(popover, { anchor: () => (anchorElement ??= props.anchor()) })
const { sections, height, reveal } = useRows(props.select, list)

// The list follows the keys. Under the mouse it has to stay still.
let hovered = -1
watch(active, (index) => index === hovered || reveal())

function onHover(index: number): void {
  if (!listed.value[index].disabled) activate((hovered = index))
}
</script>

<template>
  <div
    ref="popover"
    class="mt-select__popover mt-popup"
    popover="manual"
    data-tone="primary"
    @mousedown.prevent
  >
    <div
      :id="id"
      ref="list"
      class="mt-select__list"
      role="listbox"
      tabindex="-1"
      v-bind="naming"
      :aria-multiselectable="select.props.multiple || undefined"
      @mouseleave="hovered = -1"
    >
      <div role="presentation" :data-virtual="height && ''" :style="{ height }">
        <div
          v-for="({ group, rows }, at) in sections"
          :key="at"
          :role="group ? 'group' : 'presentation'"
          :aria-label="group?.label"
        >
          <template v-for="{ item, index, style } in rows" :key="index">
            <div v-if="!item" class="mt-select__heading" aria-hidden="true" :style="style">
              {{ group!.label }}
            </div>
            <div
              v-else
              v-bind="item.source.attrs"
              :id="`${id}-${index}`"
              class="mt-select__option"
              role="option"
              :style="style"
              :aria-selected="chosenRows.has(item)"
              :aria-disabled="item.disabled || (!!limit && !chosenRows.has(item)) || undefined"
              :aria-posinset="height ? index + 1 : undefined"
              :aria-setsize="height ? listed.length : undefined"
              :data-active="index === active || undefined"
              @mousemove="onHover(index)"
              @click="emit('choose', item)"
            >
              <span class="mt-select__label">
                <template v-if="item.isNew">{{ t('create', { label: item.label }) }}</template>
                <component :is="item.source.draw" v-else-if="item.source.draw" />
                <slot v-else name="option" :option="item.source">{{ item.label }}</slot>
              </span>
              <CheckGlyph v-if="chosenRows.has(item)" />
            </div>
          </template>
        </div>
      </div>
    </div>
    <div v-if="!listed.length" class="mt-select__empty"><slot /></div>
    <div v-else-if="limit" class="mt-select__limit">{{ limit }}</div>
  </div>
</template>
