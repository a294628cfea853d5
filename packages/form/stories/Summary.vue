<script setup lang="ts">
import { MtButton } from '@mortise/button'
import { MtErrorSummary, MtForm, useForm } from '@mortise/form'
import { MtFormItem } from '@mortise/form-item'
import { MtInput } from '@mortise/input'

const form = useForm({
  initialValues: { name: '', email: '' },
  rules: { name: 'required', email: ['required', 'email'] },
  onSubmit() {
    form.setErrors({ email: 'That address is already registered', '': 'Nothing was saved' })
  },
})
</script>

<template>
  <MtForm :form label-position="top" class="narrow">
    <MtErrorSummary />
    <MtFormItem prop="name" label="Name"><MtInput v-model="form.model.name" /></MtFormItem>
    <MtFormItem prop="email" label="Email"><MtInput v-model="form.model.email" /></MtFormItem>
    <MtButton type="primary" native-type="submit">Register</MtButton>
  </MtForm>
</template>
