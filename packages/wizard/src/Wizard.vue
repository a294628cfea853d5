<script setup lang="ts">
import { shallowRef, type VNode } from 'vue'
import { createStepReader } from './steps'
import type { WizardInstance, WizardProps } from './types'
import WizardView from './WizardView.vue'

defineOptions({ name: 'MtWizard' })

const props = defineProps<WizardProps>()

/** The name of the current step. Setting it goes there with no check. */
const step = defineModel<string>('step')

defineSlots<{
  /** `MtWizardStep` children. Use `v-if` for a conditional one. */
  default?(): VNode[]
}>()

const readSteps = createStepReader()
const view = shallowRef<WizardInstance>()

defineExpose<WizardInstance>({
  next: () => view.value!.next(),
  back: () => view.value!.back(),
  skip: () => view.value!.skip(),
})
</script>

<template>
  <WizardView
    ref="view"
    v-model:step="step"
    :steps="readSteps($slots.default?.())"
    :settings="props"
  />
</template>
