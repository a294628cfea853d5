<script setup lang="ts">
import { useAnchored } from '@mortise/popup/internal'
import { ListNote, TreeRows, type Branch } from '@mortise/tree-model/internal'
import { CheckGlyph } from '@mortise/utils/internal'
import { onMounted, shallowRef, watch } from 'vue'
import type { TreeSelectState } from './use-tree-select'

const props = defineProps<{
  select: TreeSelectState
  id: string
  anchor: Element
  naming: object
  hasTicks: boolean
}>()

defineSlots<{
  default(props: { node: Branch }): unknown
  empty(): unknown
}>()

const { picker, active, press, toggle } = props.select
const popover = shallowRef<HTMLElement>()
const list = shallowRef<InstanceType<typeof TreeRows>>()

useAnchored(popover, { anchor: () => props.anchor })
onMounted(() => watch(active, () => list.value?.reveal(), { immediate: true }))
</script>

<template>
  <div
    ref="popover"
    class="mt-tree-select__panel mt-popup"
    popover="manual"
    data-tone="primary"
    @mousedown.prevent
  >
    <TreeRows
      :id
      ref="list"
      v-slot="{ node }"
      tabindex="-1"
      v-bind="naming"
      :aria-multiselectable="picker.isMultiple() || undefined"
      :tree="picker.tree"
      :row-id="id"
      :active
      :has-ticks
      :is-selected="picker.isChosen"
      @press="(each) => press(each)"
      @tick="(each) => press(each, true)"
      @toggle="(each) => toggle((picker.pointed.value = each))"
    >
      <span class="mt-nodes__content"><slot :node /></span>
      <CheckGlyph v-if="!hasTicks && picker.isChosen(node)" />
    </TreeRows>
    <ListNote v-if="!active" :tree="picker.tree"><slot name="empty" /></ListNote>
  </div>
</template>
