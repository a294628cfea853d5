<script setup lang="ts">
import { MtFormDesigner } from '@mortise/form-designer'
import '@mortise/form-designer/style'
import { computed, ref } from 'vue'
import { useFields } from './fields'

const config = ref({
  formItemList: useFields().keys.map((key) => ({ type: 'input', key, label: key })),
})
const label = computed(() => {
  const items = config.value.formItemList
  return items[items.length >> 1].label
})

defineExpose({ label })
</script>

<template>
  <MtFormDesigner v-model="config" />
</template>
