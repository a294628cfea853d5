<script setup lang="ts">
import { MtForm } from '@mortise/form'
import { MtFormItem } from '@mortise/form-item'
import { MtRadio, MtRadioButton, MtRadioGroup } from '@mortise/radio'
import { reactive } from 'vue'

const woods = ['Ash', { value: 'Elm', disabled: true }, 'Oak']
const model = reactive({ wood: null, plan: 'free', period: 30 })
</script>

<template>
  <MtForm :model label-position="top" class="wide">
    <MtFormItem prop="wood" label="Wood" required>
      <MtRadioGroup v-model="model.wood" :options="woods" name="wood" />
    </MtFormItem>
    <MtFormItem prop="plan" label="Plan">
      <MtRadioGroup v-model="model.plan" border name="plan">
        <MtRadio value="free">Free</MtRadio>
        <MtRadio value="pro">Pro</MtRadio>
      </MtRadioGroup>
    </MtFormItem>
    <MtFormItem prop="period" label="Period">
      <MtRadioGroup v-model="model.period" name="period">
        <MtRadioButton :value="7">Week</MtRadioButton>
        <MtRadioButton :value="30">Month</MtRadioButton>
        <MtRadioButton :value="365">Year</MtRadioButton>
      </MtRadioGroup>
    </MtFormItem>
  </MtForm>
</template>
