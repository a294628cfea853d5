<script setup lang="ts">
import { MtForm } from '@mortise/form'
import { MtFormItem } from '@mortise/form-item'
import { MtSlider } from '@mortise/slider'
import { reactive } from 'vue'

const model = reactive({ humidity: 45, heat: [18, 22], fan: null as number | null, blinds: 60 })
const degrees = (value: number) => `${value} °C`
</script>

<template>
  <MtForm :model label-position="top" class="narrow">
    <MtFormItem prop="humidity" label="Humidity">
      <MtSlider v-model="model.humidity" show-input />
    </MtFormItem>
    <MtFormItem prop="heat" label="Temperature">
      <MtSlider
        v-model="model.heat"
        range
        :min="10"
        :max="30"
        :step="0.5"
        :marks="{ 10: '10 °C', 20: '20 °C', 30: '30 °C' }"
        :format-tooltip="degrees"
      />
    </MtFormItem>
    <MtFormItem prop="fan" label="Fan speed" hint="Automatic until you set it.">
      <MtSlider v-model="model.fan" :min="1" :max="9" :step="2" show-stops />
    </MtFormItem>
    <MtFormItem label="Filter left" size="small">
      <MtSlider :model-value="70" disabled />
    </MtFormItem>
    <MtFormItem prop="blinds" label="Blinds">
      <MtSlider v-model="model.blinds" vertical height="120" :marks="{ 0: 'Shut', 100: 'Open' }" />
    </MtFormItem>
  </MtForm>
</template>
