<script setup lang="ts">
import { MtButton } from '@mortise/button'
import { MtForm } from '@mortise/form'
import { MtFormItem } from '@mortise/form-item'
import { MtInput } from '@mortise/input'
import { MtCol, MtRow } from '@mortise/row'
import { reactive } from 'vue'

const booking = reactive({
  guest: '',
  email: '',
  adults: '2',
  children: '0',
  from: '18:00',
  until: '21:30',
  postcode: '0150',
  town: 'Oslo',
})
</script>

<template>
  <MtForm :model="booking" label-width="6rem">
    <MtRow>
      <MtCol :span="12" :xs="24"
        ><MtFormItem label="Guest" prop="guest" required
          ><MtInput v-model="booking.guest" /></MtFormItem
      ></MtCol>
      <MtCol :span="12" :xs="24"
        ><MtFormItem label="Email" prop="email"><MtInput v-model="booking.email" /></MtFormItem
      ></MtCol>
    </MtRow>
    <MtRow :gutter="16">
      <MtCol :span="12"
        ><MtFormItem label="Adults" prop="adults"><MtInput v-model="booking.adults" /></MtFormItem
      ></MtCol>
      <MtCol :span="12"
        ><MtFormItem label="Children" prop="children"
          ><MtInput v-model="booking.children" /></MtFormItem
      ></MtCol>
    </MtRow>
    <MtFormItem label="Hours">
      <MtCol :span="11"><MtInput v-model="booking.from" aria-label="From" /></MtCol>
      <MtCol :span="2" style="text-align: center">to</MtCol>
      <MtCol :span="11"><MtInput v-model="booking.until" aria-label="Until" /></MtCol>
    </MtFormItem>
    <MtFormItem label="Town">
      <MtRow :gutter="8">
        <MtCol :span="8"><MtInput v-model="booking.postcode" aria-label="Postcode" /></MtCol>
        <MtCol :span="16"><MtInput v-model="booking.town" aria-label="Town" /></MtCol>
      </MtRow>
    </MtFormItem>
    <MtFormItem><MtButton type="primary" native-type="submit">Book</MtButton></MtFormItem>
  </MtForm>
</template>
