<script setup lang="ts">
import { NDatePicker } from 'naive-ui'
import { useFields } from '../fields'

const { keys, model } = useFields()
for (const key of keys) model[key] = '2026-03-08'
</script>

<template>
  <div>
    <NDatePicker
      v-for="key in keys"
      :key
      v-model:formatted-value="model[key]"
      value-format="yyyy-MM-dd"
    />
  </div>
</template>
