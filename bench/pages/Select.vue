<script setup lang="ts">
import { MtSelect } from '@mortise/select'
import '@mortise/select/style'
import { ref } from 'vue'
import { useFields } from './fields'

const options = useFields().keys.map((label, value) => ({ value, label }))
const chosen = ref(null)
</script>

<template>
  <MtSelect v-model="chosen" :options filterable />
</template>
