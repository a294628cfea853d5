<script setup lang="ts">
import { MtButton } from '@mortise/button'
import { MtDatePicker } from '@mortise/date-picker'
import { MtDialog } from '@mortise/dialog'
import { MtForm } from '@mortise/form'
import { MtFormItem } from '@mortise/form-item'
import { reactive, ref } from 'vue'

const model = reactive({
  day: '2026-03-09',
  call: '2026-03-09T14:30:00',
  expiry: null,
  built: null,
})
const [sent, isMoving] = [ref(''), ref(false)]
const isSunday = (date: Date) => date.getDay() === 0
</script>

<template>
  <MtForm :model label-position="top" class="narrow" @submit="sent = JSON.stringify($event)">
    <MtFormItem prop="day" label="Delivery" hint="Not on Sundays" required>
      <MtDatePicker v-model="model.day" name="day" min="2026-03-04" :disabled-date="isSunday" />
    </MtFormItem>
    <MtFormItem prop="call" label="Call me at">
      <MtDatePicker v-model="model.call" type="datetime" default-time="09:00" />
    </MtFormItem>
    <MtFormItem prop="expiry" label="Card expiry">
      <MtDatePicker v-model="model.expiry" type="month" default-value="2027-01" />
    </MtFormItem>
    <MtFormItem prop="built" label="Year of the house">
      <MtDatePicker v-model="model.built" type="year" max="2026" placeholder="If you know it" />
    </MtFormItem>
    <div class="row">
      <MtButton type="primary" native-type="submit">Book</MtButton>
      <MtButton @click="isMoving = true">Move delivery</MtButton>
    </div>
  </MtForm>
  <output>{{ sent }}</output>
  <MtDialog v-model="isMoving" title="Move delivery" width="360">
    <MtDatePicker v-model="model.day" aria-label="New day" :disabled-date="isSunday" />
  </MtDialog>
</template>
