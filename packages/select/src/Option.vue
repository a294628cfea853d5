<script setup lang="ts">
import { slotOutlet } from '@mortise/utils/internal'
import { computed, inject, onBeforeUpdate, shallowRef } from 'vue'
import { groupKey, optionsKey } from './context'
import { textOf } from './slot-text'
import type { OptionProps } from './types'

// It stays out of sight, and tells MtSelect what to draw: so a long list can be virtual.
defineOptions({ name: 'MtOption' })

const props = defineProps<OptionProps>()

const slots = defineSlots<{
  /** How the option looks in the list. */
  default?(): unknown
}>()

const options = inject(optionsKey, null)
const element = shallowRef<HTMLElement>()

/** A slot is no reactive value, so this stands for it. */
const slot = shallowRef(slots.default)
onBeforeUpdate(() => (slot.value = slots.default))

const slotText = computed(() => (props.label == null ? textOf(slot.value?.()).trim() : ''))
/** The slot has its text from a component, so that is read off the page. */
const isSlotMounted = computed(() => !options || (props.label == null && !slotText.value))

const label = computed(() => {
  if (!isSlotMounted.value) return `${props.label ?? slotText.value}`
  void options?.all.value
  return element.value?.textContent?.trim() || undefined
})

const drawSlot = (): unknown => slot.value && slotOutlet(slots, 'default')
const draw = computed(() => slot.value && drawSlot)

options?.join({ element, props, label, draw, group: inject(groupKey, null) })
</script>

<template>
  <span ref="element"><slot v-if="isSlotMounted" /></span>
</template>
