<script setup lang="ts">
import { MtInput } from '@mortise/input'
import { MtInputNumber } from '@mortise/input-number'
import type { ConfigItem } from '@mortise/schema-form'
import { MtSelect } from '@mortise/select'
import { computed } from 'vue'
import { optionsOf } from './settings'
import { useDesigner } from './use-designer'

// Edits a value of the type that an item holds, for its default or for a condition about it.
const props = defineProps<{ of?: ConfigItem; value: unknown; several?: boolean }>()
const emit = defineEmits<{ set: [value: unknown] }>()

const { t } = useDesigner()
const set = (value: unknown): void => emit('set', value)

const holdsNumber = computed(() => ['number', 'slider', 'rate'].includes(props.of?.type as string))

const setSeveral = (text: string): void =>
  set(
    text
      .split(',')
      .flatMap((each) =>
        each.trim() ? (holdsNumber.value && Number.isFinite(+each) ? +each : each.trim()) : [],
      ),
  )

const options = computed(() => {
  const { of } = props
  if (!of || of.optionsUrl) return undefined
  if (optionsOf(of).length) return optionsOf(of)
  const isToggle = of.type === 'switch' || of.type === 'checkbox'
  return isToggle
    ? [
        { value: true, label: t('yes') },
        { value: false, label: t('no') },
      ]
    : undefined
})
</script>

<template>
  <MtSelect
    v-if="options"
    :model-value="value ?? null"
    :options="options"
    :multiple="several"
    clearable
    @update:model-value="set"
  />
  <MtInput
    v-else-if="several"
    :model-value="[value ?? []].flat().join(', ')"
    :model-modifiers="{ lazy: true }"
    autocomplete="off"
    @update:model-value="setSeveral(`${$event}`)"
  />
  <MtInputNumber
    v-else-if="holdsNumber || typeof value === 'number'"
    :model-value="typeof value === 'number' ? value : null"
    :controls="false"
    @update:model-value="set"
  />
  <MtInput v-else :model-value="`${value ?? ''}`" autocomplete="off" @update:model-value="set" />
</template>
