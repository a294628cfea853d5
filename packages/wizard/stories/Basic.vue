<script setup lang="ts">
import { MtCheckbox } from '@mortise/checkbox'
import { MtForm } from '@mortise/form'
import { MtFormItem } from '@mortise/form-item'
import { MtInput } from '@mortise/input'
import { MtWizard, MtWizardStep } from '@mortise/wizard'
import { reactive, ref } from 'vue'

const model = reactive({ name: '', business: false, company: '', referrer: '', email: '' })
const sent = ref('')
</script>

<template>
  <MtForm :model label-position="top" class="wide" @submit="sent = JSON.stringify($event)">
    <MtWizard>
      <MtWizardStep title="You">
        <MtFormItem prop="name" label="Name" required><MtInput v-model="model.name" /></MtFormItem>
        <MtCheckbox v-model="model.business" label="I sign up for a business" />
      </MtWizardStep>
      <MtWizardStep v-if="model.business" title="Business">
        <MtFormItem prop="company" label="Company" required
          ><MtInput v-model="model.company"
        /></MtFormItem>
      </MtWizardStep>
      <MtWizardStep title="Referral" optional>
        <MtFormItem prop="referrer" label="Referral code" required
          ><MtInput v-model="model.referrer"
        /></MtFormItem>
      </MtWizardStep>
      <MtWizardStep title="Contact">
        <MtFormItem prop="email" label="Email" :rules="['required', 'email']"
          ><MtInput v-model="model.email"
        /></MtFormItem>
      </MtWizardStep>
    </MtWizard>
  </MtForm>
  <output>{{ sent }}</output>
</template>
