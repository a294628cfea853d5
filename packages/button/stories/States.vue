<script setup lang="ts">
import { Plus, Search } from '@lucide/vue'
import { MtButton, MtButtonGroup } from '@mortise/button'
import { ref } from 'vue'

const saving = ref(false)
const saves = ref(0)

function save(): void {
  saves.value++
  saving.value = true
  setTimeout(() => (saving.value = false), 2000)
}
</script>

<template>
  <div class="stack">
    <div class="row">
      <MtButton type="primary" :loading="saving" @click="save">Save</MtButton>
      <MtButton type="primary" disabled>Disabled</MtButton>
      <MtButton :icon="Plus">Add row</MtButton>
      <MtButton :icon="Search" circle aria-label="Search" />
      <MtButton tag="a" href="#help">A link</MtButton>
    </div>
    <div class="row">
      <MtButton size="small">Small</MtButton>
      <MtButton size="default">Default</MtButton>
      <MtButton size="large">Large</MtButton>
    </div>
    <div class="row">
      <MtButtonGroup aria-label="Period">
        <MtButton>Day</MtButton>
        <MtButton>Week</MtButton>
        <MtButton>Month</MtButton>
      </MtButtonGroup>
      <MtButtonGroup type="primary" aria-label="Pages">
        <MtButton>Previous</MtButton>
        <MtButton>Next</MtButton>
      </MtButtonGroup>
    </div>
  </div>
  <output>Saves: {{ saves }}</output>
</template>
