<script setup lang="ts">
import { MtSchemaForm, type FormConfig } from '@mortise/schema-form'
import { h, ref, type FunctionalComponent } from 'vue'

const Colour: FunctionalComponent<{ modelValue: string }, ['update:modelValue']> = (
  props,
  { emit },
) =>
  h('input', {
    type: 'color',
    value: props.modelValue,
    onInput: (event: Event) => emit('update:modelValue', (event.target as HTMLInputElement).value),
  })
Colour.props = ['modelValue']

const config: FormConfig = {
  formItemList: [
    { type: 'colour', key: 'paint', label: 'Paint', value: '#3b5bdb' },
    { type: 'number', key: 'coats', label: 'Coats', value: 2 },
  ],
}
const values = ref({})
</script>

<template>
  <MtSchemaForm v-model="values" :config :controls="{ colour: Colour }" class="narrow">
    <template #field-coats="{ value, setValue }">
      <input
        type="range"
        max="5"
        :value
        @input="setValue(($event.target as HTMLInputElement).valueAsNumber)"
      />
    </template>
  </MtSchemaForm>
  <output>{{ JSON.stringify(values) }}</output>
</template>
