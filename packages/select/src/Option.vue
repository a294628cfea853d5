<script setup lang="ts">
import { slotOutlet } from '@mortise/utils/internal'
import { computed, inject, onBeforeUpdate, shallowRef, useAttrs } from 'vue'
import { groupKey, optionsKey } from './context'
import { textOf } from './slot-text'
import type { OptionProps } from './types'

// It stays out of sight, and tells MtSelect what to draw: so a long list can be virtual.
defineOptions({ name: 'MtOption', inheritAttrs: false })

const props = defineProps<OptionProps>()

const slots = defineSlots<{
  /** How the option looks in the list. */
  default?(): unknown
}>()

const options = inject(optionsKey, null)
const element = shallowRef<HTMLElement>()

// A slot and attributes are no reactive values, so these stand for them.
const given = useAttrs()
const slot = shallowRef(slots.default)
const attrs = shallowRef({ ...given })
onBeforeUpdate(() => {
  slot.value = slots.default
  const keys = Object.keys({ ...given, ...attrs.value })
  if (keys.some((key) => given[key] !== attrs.value[key])) attrs.value = { ...given }
})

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

options?.join({ element, props, label, draw, attrs, group: inject(groupKey, null) })
</script>

<template>
  <span ref="element"><slot v-if="isSlotMounted" /></span>
</template>
