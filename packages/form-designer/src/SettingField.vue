<script setup lang="ts">
import { MtCheckbox } from '@mortise/checkbox'
import { MtFormItem } from '@mortise/form-item'
import { MtInput } from '@mortise/input'
import { MtInputNumber } from '@mortise/input-number'
import { MtSelect } from '@mortise/select'
import { orAbsent, type Setting } from './settings'

defineProps<{ label: string; kind: Setting[1]; value: unknown }>()
const emit = defineEmits<{ set: [value: unknown] }>()

const set = (value: unknown): void => emit('set', orAbsent(value))
</script>

<template>
  <MtCheckbox
    v-if="kind === 'flag'"
    :model-value="!!value"
    :label="label"
    @update:model-value="set"
  />
  <MtFormItem v-else :label="label" :show-message="false">
    <MtInput
      v-if="kind === 'text'"
      :model-value="`${value ?? ''}`"
      autocomplete="off"
      @update:model-value="set"
    />
    <MtInputNumber
      v-else-if="kind === 'number'"
      :model-value="(value as number) ?? null"
      :controls="false"
      @update:model-value="set"
    />
    <MtSelect
      v-else
      :model-value="value ?? null"
      :options="kind"
      clearable
      @update:model-value="set"
    />
  </MtFormItem>
</template>
