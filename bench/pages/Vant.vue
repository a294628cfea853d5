<script setup lang="ts">
import { Field, Form } from 'vant'
import 'vant/es/field/style/index'
import { ref } from 'vue'
import { useFields } from './fields'

const { keys, model } = useFields()
const rules = [{ required: true, trigger: ['onChange', 'onSubmit'], message: 'Required' }]
const form = ref()

defineExpose({
  model,
  check: () => form.value.validate().catch(() => {}),
})
</script>

<template>
  <Form ref="form"
    ><Field v-for="key in keys" :key v-model="model[key]" :name="key" :label="key" :rules
  /></Form>
</template>
