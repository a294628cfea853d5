<script setup lang="ts">
import { MtSwitch } from '@mortise/switch'
import { reactive } from 'vue'

const model = reactive({ receipts: true, billing: 'monthly', backups: false })
const save = (): Promise<boolean> => new Promise((resolve) => setTimeout(resolve, 800, true))
</script>

<template>
  <form class="stack" style="gap: 0">
    <MtSwitch v-model="model.receipts" name="receipts" active-text="Send receipts" />
    <MtSwitch
      v-model="model.billing"
      name="billing"
      active-value="yearly"
      inactive-value="monthly"
      inactive-text="Monthly"
      active-text="Yearly"
    />
    <MtSwitch v-model="model.backups" :before-change="save"
      >Backups, once the server agrees</MtSwitch
    >
    <MtSwitch :model-value="true" disabled active-text="Disabled" />
  </form>
</template>
