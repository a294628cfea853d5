<script setup lang="ts">
import { MtStep, MtSteps } from '@mortise/steps'
import { ref } from 'vue'

const active = ref(1)
const steps = [
  { title: 'Cart', description: 'Three items' },
  { title: 'Delivery', description: 'Where and when' },
  { title: 'Payment', description: 'Card or invoice' },
]
</script>

<template>
  <div class="stack wide" style="gap: 2.5rem">
    <MtSteps v-model:active="active" clickable aria-label="Clickable">
      <MtStep v-for="step in steps" :key="step.title" v-bind="step" />
    </MtSteps>
    <MtSteps :active="active" align-center finish-status="success">
      <MtStep v-for="step in steps" :key="step.title" v-bind="step" />
    </MtSteps>
    <MtSteps :active="active" simple>
      <MtStep v-for="step in steps" :key="step.title" v-bind="step" />
    </MtSteps>
    <MtSteps :active="active" :count="5" active-color="#0b7285" />
    <MtSteps :active="2" direction="vertical">
      <MtStep v-bind="steps[0]" />
      <MtStep title="Delivery" description="The postcode is missing" status="error" />
      <MtStep v-bind="steps[2]" />
    </MtSteps>
  </div>
</template>
