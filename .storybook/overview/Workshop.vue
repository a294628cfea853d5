<script setup lang="ts">
import { MtAlert } from '@mortise/alert'
import { MtCard } from '@mortise/card'
import { MtColorPicker } from '@mortise/color-picker'
import { MtFormItem } from '@mortise/form-item'
import { MtRate } from '@mortise/rate'
import { MtSlider } from '@mortise/slider'
import { MtSwitch } from '@mortise/switch'
import { MtTimePicker } from '@mortise/time-picker'
import { reactive } from 'vue'

const job = reactive({ stain: '#b5651d', start: '08:30', sheen: 60, grade: 4, notify: true })
</script>

<template>
  <MtCard header="Finishing" shadow="never">
    <MtFormItem label="Stain" label-position="top"
      ><MtColorPicker v-model="job.stain"
    /></MtFormItem>
    <div class="landing__pair">
      <MtFormItem label="Start" label-position="top"
        ><MtTimePicker v-model="job.start" format="HH:mm"
      /></MtFormItem>
      <MtFormItem label="Grade" label-position="top"><MtRate v-model="job.grade" /></MtFormItem>
    </div>
    <MtFormItem label="Sheen" label-position="top"><MtSlider v-model="job.sheen" /></MtFormItem>
    <div class="stack">
      <MtSwitch v-model="job.notify" active-text="Tell me when it is dry" />
      <MtAlert type="success" title="The first coat is on" show-icon :closable="false" />
    </div>
  </MtCard>
</template>
