<script setup lang="ts">
import { MtButton } from '@mortise/button'
import { MtForm, useForm } from '@mortise/form'
import { MtFormItem } from '@mortise/form-item'
import { MtInput } from '@mortise/input'
import { accepted, defineRule, equals, numeric, phone } from '@mortise/validator'

defineRule('sku', { pattern: /^[A-Z]{2}-\d{3}$/, message: '{label} looks like AB-123' })

const form = useForm({
  initialValues: { sku: '', phone: '', pin: '', again: '', terms: false },
  rules: {
    sku: ['required', 'sku'],
    phone: phone(),
    pin: [{ required: true, len: 4 }, numeric()],
    again: equals('pin'),
    terms: accepted(),
  },
})
const { model } = form
</script>

<template>
  <MtForm :form class="wide">
    <MtFormItem prop="sku" label="Article"><MtInput v-model="model.sku" /></MtFormItem>
    <MtFormItem prop="phone" label="Phone" hint="With its country code, as in +44.">
      <MtInput v-model="model.phone" type="tel" />
    </MtFormItem>
    <MtFormItem prop="pin" label="PIN"
      ><MtInput v-model="model.pin" inputmode="numeric"
    /></MtFormItem>
    <MtFormItem prop="again" label="Repeated PIN"
      ><MtInput v-model="model.again" inputmode="numeric"
    /></MtFormItem>
    <MtFormItem prop="terms" label="Terms"
      ><input v-model="model.terms" type="checkbox"
    /></MtFormItem>
    <MtFormItem><MtButton type="primary" native-type="submit">Register</MtButton></MtFormItem>
  </MtForm>
</template>
