<script setup lang="ts">
import { MtForm } from '@mortise/form'
import '@mortise/form/style'
import { MtFormItem } from '@mortise/form-item'
import '@mortise/form-item/style'
import { MtInput } from '@mortise/input'
import '@mortise/input/style'
import { ref } from 'vue'
import { useFields } from './fields'

const { keys, model } = useFields()
const rules = Object.fromEntries(
  keys.map((key) => [key, [{ required: true, trigger: 'change' as const, message: 'Required' }]]),
)
const form = ref()

defineExpose({
  model,
  check: () => form.value.validate().catch(() => {}),
  reset: () => form.value.resetFields(),
})
</script>

<template>
  <MtForm ref="form" :model :rules
    ><MtFormItem v-for="key in keys" :key :prop="key" :label="key"
      ><MtInput v-model="model[key]" /></MtFormItem
  ></MtForm>
</template>
