<script setup lang="ts">
import { fieldKey } from '@mortise/utils/internal'
import { provide } from 'vue'

// A control attached to the input, such as a country prefix, is not the one that the label names.
provide(fieldKey, null)
</script>

<template>
  <div><slot /></div>
</template>
