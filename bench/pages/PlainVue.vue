<script setup lang="ts">
import { reactive } from 'vue'
import { useFields } from './fields'
import PlainInput from './PlainInput.vue'
import PlainItem from './PlainItem.vue'

const { keys, model } = useFields()
const errors = reactive<Record<string, string>>({})

// The floor has no validation: it only shows a text under every field.
defineExpose({ model, check: () => keys.forEach((key) => (errors[key] = 'Required')) })
</script>

<template>
  <form>
    <PlainItem v-for="key in keys" :key :label="key" :errors
      ><PlainInput v-model="model[key]"
    /></PlainItem>
  </form>
</template>
