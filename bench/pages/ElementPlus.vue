<script setup lang="ts">
import { ElForm, ElFormItem, ElInput } from 'element-plus'
import 'element-plus/es/components/form/style/css'
import 'element-plus/es/components/input/style/css'
import { ref } from 'vue'
import { useFields } from './fields'

const { keys, model } = useFields()
const rules = Object.fromEntries(
  keys.map((key) => [key, [{ required: true, trigger: 'change', message: 'Required' }]]),
)
const form = ref()

defineExpose({
  model,
  check: () => form.value.validate().catch(() => {}),
})
</script>

<template>
  <ElForm ref="form" :model :rules
    ><ElFormItem v-for="key in keys" :key :prop="key" :label="key"
      ><ElInput v-model="model[key]" /></ElFormItem
  ></ElForm>
</template>
