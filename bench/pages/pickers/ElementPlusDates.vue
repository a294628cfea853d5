<script setup lang="ts">
import { ElDatePicker } from 'element-plus'
import 'element-plus/es/components/date-picker/style/css'
import { useFields } from '../fields'

const { keys, model } = useFields()
for (const key of keys) model[key] = '2026-03-08'
</script>

<template>
  <div>
    <ElDatePicker v-for="key in keys" :key v-model="model[key]" value-format="YYYY-MM-DD" />
  </div>
</template>
