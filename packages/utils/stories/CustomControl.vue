<script setup lang="ts">
import { MtFormItem } from '@mortise/form-item'
import { useFormControl } from '@mortise/utils'
import { defineComponent, h, ref } from 'vue'

const Rating = defineComponent(
  (props: { modelValue: number }, { emit }) => {
    const control = useFormControl()
    const onInput = (event: Event): void =>
      emit('update:modelValue', (event.target as HTMLInputElement).valueAsNumber)
    return () =>
      h('input', {
        ...control.attrs,
        type: 'range',
        max: 5,
        value: props.modelValue,
        disabled: control.disabled,
        onInput,
      })
  },
  { props: { modelValue: { type: Number, required: true } }, emits: ['update:modelValue'] },
)

const rating = ref(3)
</script>

<template>
  <MtFormItem :value="rating" label="Rating" :rules="{ type: 'number', min: 2, trigger: 'change' }">
    <Rating v-model="rating" />
  </MtFormItem>
</template>
