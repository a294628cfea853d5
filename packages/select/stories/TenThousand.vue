<script setup lang="ts">
import { MtFormItem } from '@mortise/form-item'
import { MtSelect } from '@mortise/select'
import { ref } from 'vue'

const options = Array.from({ length: 10_000 }, (_, at) => ({
  value: at + 1,
  label: `Part ${at + 1}`,
}))
const part = ref(5000)
</script>

<template>
  <MtFormItem label="Part" class="narrow"
    ><MtSelect v-model="part" :options filterable
  /></MtFormItem>
</template>
