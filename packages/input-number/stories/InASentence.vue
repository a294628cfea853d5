<script setup lang="ts">
import { MtButton } from '@mortise/button'
import { MtForm } from '@mortise/form'
import { MtFormItem } from '@mortise/form-item'
import { MtInputNumber } from '@mortise/input-number'
import { reactive, ref } from 'vue'

const model = reactive({ days: 7, screws: 50 })
const sent = ref('')
</script>

<template>
  <MtForm :model class="wide" @submit="sent = JSON.stringify($event)">
    <MtFormItem prop="days" label="Reminder" hint="1 to 30.">
      Every
      <MtInputNumber v-model="model.days" :min="1" :max="30" clamp value-on-clear="min" /> days
    </MtFormItem>
    <MtFormItem prop="screws" label="Screws" hint="In boxes of 25.">
      <MtInputNumber
        v-model="model.screws"
        :min="0"
        :step="25"
        step-strictly
        controls-position="right"
        inline
      />
    </MtFormItem>
    <MtFormItem><MtButton type="primary" native-type="submit">Save</MtButton></MtFormItem>
  </MtForm>
  <output>{{ sent }}</output>
</template>
