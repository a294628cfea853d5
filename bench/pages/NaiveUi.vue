<script setup lang="ts">
import { NForm, NFormItem, NInput } from 'naive-ui'
import { ref } from 'vue'
import { useFields } from './fields'

const { keys, model } = useFields()
const rules = Object.fromEntries(
  keys.map((key) => [key, [{ required: true, trigger: 'input', message: 'Required' }]]),
)
const form = ref()

defineExpose({
  model,
  check: () => form.value.validate().catch(() => {}),
})
</script>

<template>
  <NForm ref="form" :model :rules
    ><NFormItem v-for="key in keys" :key :path="key" :label="key"
      ><NInput v-model:value="model[key]" /></NFormItem
  ></NForm>
</template>
