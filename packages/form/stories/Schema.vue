<script setup lang="ts">
import { MtButton } from '@mortise/button'
import { MtForm, useForm } from '@mortise/form'
import { MtFormItem } from '@mortise/form-item'
import { MtInput } from '@mortise/input'
import * as v from 'valibot'
import { ref } from 'vue'
import { z } from 'zod'

const sent = ref('')
const coupon = v.pipe(v.string(), v.maxLength(8, 'A coupon has 8 letters at most'), v.toUpperCase())

const form = useForm({
  initialValues: { email: '', seats: '', coupon: '' },
  schema: z.object({
    email: z.email('Enter an email address'),
    seats: z
      .string()
      .regex(/^[1-9]$/, 'Book 1 to 9 seats')
      .transform(Number),
    coupon: z.string(),
  }),
  onSubmit: (values) => (sent.value = JSON.stringify(values)),
})
</script>

<template>
  <MtForm :form label-position="top" class="narrow">
    <MtFormItem prop="email" label="Email" required
      ><MtInput v-model="form.model.email"
    /></MtFormItem>
    <MtFormItem prop="seats" label="Seats" required
      ><MtInput v-model="form.model.seats"
    /></MtFormItem>
    <MtFormItem prop="coupon" label="Coupon" :schema="coupon"
      ><MtInput v-model="form.model.coupon"
    /></MtFormItem>
    <MtButton type="primary" native-type="submit">Book</MtButton>
  </MtForm>
  <output>{{ sent }}</output>
</template>
