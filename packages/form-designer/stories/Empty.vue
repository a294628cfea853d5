<script setup lang="ts">
import { MtFormDesigner } from '@mortise/form-designer'
import type { FormConfig } from '@mortise/schema-form'
import { ref } from 'vue'

const config = ref<FormConfig>()
</script>

<template>
  <MtFormDesigner v-model="config" />
</template>
