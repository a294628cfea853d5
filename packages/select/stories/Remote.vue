<script setup lang="ts">
import { MtFormItem } from '@mortise/form-item'
import { MtSelect } from '@mortise/select'
import { ref } from 'vue'

const tool = ref(null)

async function search(query: string): Promise<string[]> {
  await new Promise((resolve) => setTimeout(resolve, 400)) // your request
  if (query === 'fail') throw new Error('The server is down')
  return ['chisel', 'clamp', 'mallet', 'plane', 'saw'].filter((name) =>
    name.includes(query.toLowerCase()),
  )
}
</script>

<template>
  <MtFormItem label="Tool" class="narrow">
    <MtSelect v-model="tool" :remote-method="search" placeholder="Search the catalogue" />
  </MtFormItem>
</template>
