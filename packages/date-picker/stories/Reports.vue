<script setup lang="ts">
import { MtDatePicker } from '@mortise/date-picker'
import { MtForm } from '@mortise/form'
import { MtFormItem } from '@mortise/form-item'
import { reactive } from 'vue'

const model = reactive({
  orders: null,
  outage: ['2026-03-07 22:00:00', '2026-03-12 06:00:00'],
  budget: ['2026-02', '2026-07'],
  archive: null,
})

function lastDays(count: number) {
  const start = new Date()
  start.setDate(start.getDate() - count + 1)
  return [start, new Date()]
}

const shortcuts = [
  { text: 'Last 7 days', value: () => lastDays(7) },
  { text: 'Last 30 days', value: () => lastDays(30) },
  { text: 'Spring sale', value: ['2026-03-20', '2026-04-06'] },
]
</script>

<template>
  <MtForm :model label-position="top" class="narrow">
    <MtFormItem prop="orders" label="Orders">
      <MtDatePicker
        v-model="model.orders"
        type="daterange"
        value-format="x"
        start-placeholder="First day"
        end-placeholder="Last day"
        default-value="2026-03-01"
        :default-time="['00:00:00', '23:59:59.999']"
        :shortcuts
      />
    </MtFormItem>
    <MtFormItem prop="outage" label="Outage">
      <MtDatePicker
        v-model="model.outage"
        type="datetimerange"
        value-format="YYYY-MM-DD HH:mm:ss"
      />
    </MtFormItem>
    <MtFormItem prop="budget" label="Budget">
      <MtDatePicker v-model="model.budget" type="monthrange" format="MMM YYYY" />
    </MtFormItem>
    <MtFormItem prop="archive" label="Archive">
      <MtDatePicker v-model="model.archive" type="yearrange" range-separator="to" />
    </MtFormItem>
  </MtForm>
  <output>{{ model.orders?.[0] }} {{ model.orders?.[1] }}</output>
</template>
