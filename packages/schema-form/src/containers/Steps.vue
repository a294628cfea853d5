<script setup lang="ts">
import { MtWizard, MtWizardStep } from '@mortise/wizard'
import type { ContainerProps, ContainerSlots } from '../context'

defineProps<ContainerProps>()
defineSlots<ContainerSlots>()
</script>

<template>
  <MtWizard>
    <MtWizardStep
      v-for="(pane, at) in item.panes"
      :key="at"
      :name="`${at}`"
      :title="pane.label || `${at + 1}`"
      :description="pane.hint"
    >
      <div class="mt-schema-form__items"><slot :items="pane.formItemList" :base="path" /></div>
    </MtWizardStep>
  </MtWizard>
</template>
