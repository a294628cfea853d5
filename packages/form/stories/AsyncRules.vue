<script setup lang="ts">
import { MtButton } from '@mortise/button'
import { MtForm, useForm } from '@mortise/form'
import { MtFormItem } from '@mortise/form-item'
import { MtInput } from '@mortise/input'
import { ref } from 'vue'

const sent = ref('')

async function isTaken(name: unknown): Promise<boolean> {
  await new Promise((resolve) => setTimeout(resolve, 600)) // your request
  return name === 'admin'
}

const form = useForm({
  initialValues: { name: '' },
  validateOn: 'change',
  rules: {
    name: [
      { required: true, min: 3 },
      {
        debounce: 300,
        validator: async (_rule, name) => !(await isTaken(name)),
        message: '{value} is taken',
      },
    ],
  },
  onSubmit: ({ name }) => (sent.value = `Reserved ${name}`),
})
</script>

<template>
  <MtForm :form label-position="top" status-icon class="narrow">
    <MtFormItem prop="name" label="Account name"><MtInput v-model="form.model.name" /></MtFormItem>
    <MtButton type="primary" native-type="submit">Reserve</MtButton>
  </MtForm>
  <output>{{ sent }}</output>
</template>
