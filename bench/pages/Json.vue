<script setup lang="ts">
import { MtSchemaForm } from '@mortise/schema-form'
import '@mortise/schema-form/style'
import { ref } from 'vue'
import { useFields } from './fields'

const rules = [{ required: true, trigger: 'change' as const, message: 'Required' }]
const config = {
  formItemList: useFields().keys.map((key) => ({ type: 'input', key, label: key, rules })),
}
const model = ref({})
const form = ref()

defineExpose({ model, check: () => form.value.check() })
</script>

<template>
  <MtSchemaForm ref="form" v-model="model" :config />
</template>
