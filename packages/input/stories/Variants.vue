<script setup lang="ts">
import { Search } from '@lucide/vue'
import { MtButton } from '@mortise/button'
import { MtInput } from '@mortise/input'
import { reactive } from 'vue'

const model = reactive({
  query: 'oak',
  password: 'tenon',
  site: '',
  code: '',
  title: '',
  notes: '',
  script: 'cut --length 1200',
})
</script>

<template>
  <div class="stack narrow">
    <MtInput v-model="model.query" aria-label="Search" :prefix-icon="Search" clearable />
    <MtInput v-model="model.password" aria-label="Password" show-password />
    <MtInput v-model="model.site" aria-label="Site" placeholder="your-shop" dir="ltr">
      <template #prepend>https://</template>
      <template #append>.example</template>
    </MtInput>
    <MtInput v-model="model.code" aria-label="Coupon" placeholder="Coupon">
      <template #append><MtButton>Apply</MtButton></template>
    </MtInput>
    <MtInput
      v-model="model.title"
      aria-label="Title"
      placeholder="Title"
      maxlength="10"
      show-word-limit
    />
    <MtInput
      v-model="model.notes"
      aria-label="Notes"
      placeholder="Grows from two lines to four"
      type="textarea"
      :autosize="{ minRows: 2, maxRows: 4 }"
    />
    <MtInput
      v-model="model.script"
      aria-label="Script"
      type="textarea"
      resize="none"
      input-style="font-family: monospace"
    />
    <MtInput aria-label="Reference" model-value="Read only" readonly />
    <MtInput aria-label="Account" model-value="Disabled" disabled />
  </div>
</template>
