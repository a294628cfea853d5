<script setup lang="ts">
import { MtForm } from '@mortise/form'
import { MtFormItem } from '@mortise/form-item'
import { MtTimePicker } from '@mortise/time-picker'
import { reactive } from 'vue'

const model = reactive({ opens: '09:30', night: ['22:00:00', '06:00:00'] })
</script>

<template>
  <MtForm :model label-position="top" class="narrow">
    <MtFormItem prop="opens" label="Doors open" hint="From 7 AM to 6 PM">
      <MtTimePicker
        v-model="model.opens"
        format="h:mm A"
        value-format="HH:mm"
        min="07:00"
        max="18:00"
      />
    </MtFormItem>
    <MtFormItem prop="night" label="Night shift">
      <MtTimePicker v-model="model.night" is-range />
    </MtFormItem>
  </MtForm>
  <output>{{ model.opens }}, {{ model.night?.join(' to ') }}</output>
</template>
