<script setup lang="ts">
import { MtDatePicker } from '@mortise/date-picker'
import '@mortise/date-picker/style'
import { useFields } from '../fields'

const { keys, model } = useFields()
for (const key of keys) model[key] = '2026-03-08'
</script>

<template>
  <div><MtDatePicker v-for="key in keys" :key v-model="model[key]" /></div>
</template>
