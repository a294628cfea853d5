<script setup lang="ts">
import { MtButton } from '@mortise/button'
import { MtDialog } from '@mortise/dialog'
import { MtLoading, vLoading } from '@mortise/loading'
import { ref } from 'vue'

const isLoading = ref(false)
const showsHelp = ref(false)
const request = () => new Promise((resolve) => setTimeout(resolve, 2000))

async function reload(): Promise<void> {
  isLoading.value = true
  await request()
  isLoading.value = false
}

async function exportAll(): Promise<void> {
  const cover = MtLoading.service({ text: 'Exporting orders' })
  await request()
  cover.close()
}
</script>

<template>
  <div class="stack narrow">
    <section
      v-loading="isLoading"
      mt-loading-text="Fetching orders"
      aria-label="Orders"
      class="orders"
    >
      <p v-for="number in 12" :key="number">Order {{ 1030 + number }}: two oak boards</p>
      <MtButton @click="reload">Reload</MtButton>
      <MtDialog v-model="showsHelp" title="Help" width="20rem"
        >A dialog inside stays usable.</MtDialog
      >
    </section>
    <div class="row">
      <MtButton @click="exportAll">Export</MtButton>
      <MtButton @click="showsHelp = true">Help</MtButton>
    </div>
  </div>
</template>

<style scoped>
.orders {
  max-block-size: 12rem;
  padding: var(--mt-space-4);
  overflow: auto;
  border: 1px solid var(--mt-color-divider);
  border-radius: var(--mt-radius-md);
}
</style>
