<script setup lang="ts">
import { Check, Moon, Sun, X } from '@lucide/vue'
import { MtSwitch } from '@mortise/switch'
import { reactive } from 'vue'

const model = reactive({
  receipts: true,
  billing: 'monthly',
  backups: false,
  open: true,
  night: false,
  paid: true,
})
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
    <div class="row">
      <MtSwitch v-model="model.open" inline-prompt active-text="Open" inactive-text="Closed" />
      <MtSwitch
        v-model="model.night"
        inline-prompt
        :width="56"
        :active-icon="Moon"
        :inactive-icon="Sun"
        active-text="Night"
      />
      <MtSwitch
        v-model="model.paid"
        :active-action-icon="Check"
        :inactive-action-icon="X"
        active-text="Paid"
      />
    </div>
  </form>
</template>
