<script setup lang="ts">
import type { WizardStepProps } from './types'

// MtWizard reads its props, and draws its heading.
defineOptions({ name: 'MtWizardStep' })

defineProps<WizardStepProps>()

defineSlots<{
  /** The step's form items. They stay mounted while another step shows. */
  default?(): unknown
}>()
</script>

<template>
  <div><slot /></div>
</template>
