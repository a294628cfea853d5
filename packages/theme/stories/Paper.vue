<script setup lang="ts">
import { MtAlert } from '@mortise/alert'
import { MtButton, MtButtonGroup } from '@mortise/button'
import { MtCheckbox } from '@mortise/checkbox'
import { MtRadioGroup } from '@mortise/radio'
import { MtSelect } from '@mortise/select'
import { MtSteps } from '@mortise/steps'
import { MtSwitch } from '@mortise/switch'
import { reactive } from 'vue'

const days = ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday']
const woods = ['Ash', 'Elm', 'Oak']
const order = reactive({ oiled: true, fitted: true, wood: 'Elm', day: 'Tuesday', trim: ['Ash'] })
</script>

<template>
  <div class="stack wide">
    <MtSteps :count="3" :active="1" />
    <MtAlert type="success" title="Your order was placed" :closable="false" />
    <div class="row">
      <MtCheckbox v-model="order.oiled" label="Oiled" />
      <MtSwitch v-model="order.fitted">Fitted</MtSwitch>
    </div>
    <MtRadioGroup v-model="order.wood" :options="woods" aria-label="Wood" />
    <MtRadioGroup v-model="order.day" :options="days" type="button" aria-label="Delivery" />
    <MtSelect v-model="order.trim" :options="woods" multiple aria-label="Trim" />
    <div class="row">
      <MtButtonGroup aria-label="Actions">
        <MtButton type="primary">Confirm</MtButton>
        <MtButton>Duplicate</MtButton>
        <MtButton>Download</MtButton>
        <MtButton>Archive</MtButton>
        <MtButton>Share</MtButton>
      </MtButtonGroup>
    </div>
  </div>
</template>
