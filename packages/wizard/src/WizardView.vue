<script setup lang="ts">
import { MtButton } from '@mortise/button'
import { wizard as english } from '@mortise/locale/texts'
import { MtStep, MtSteps, type StepStatus } from '@mortise/steps'
import { useTexts } from '@mortise/utils'
import { computed, onMounted, shallowRef } from 'vue'
import Panel from './Panel.vue'
import type { Step } from './steps'
import type { WizardInstance, WizardProps } from './types'
import { useWizard } from './use-wizard'

const props = defineProps<{ steps: Step[]; settings: WizardProps }>()
const current = defineModel<string>('step')

const root = shallowRef<HTMLElement>()
const t = useTexts('wizard', english)
const { index, checking, panels, visited, skipped, goTo, next, back, skip } = useWizard(
  () => props.steps,
  current,
  root,
)

const last = computed(() => index.value >= props.steps.length - 1)

if (process.env.NODE_ENV !== 'production') {
  onMounted(() => {
    if (props.steps.length) return
    console.warn('[Mortise] MtWizard has no steps. It cannot read those of a Vapor component.')
  })
}

function statusOf({ id }: Step, at: number): StepStatus | undefined {
  if (panels.get(id)?.fields.invalid) return 'error'
  // One that was skipped, or that appeared behind the person, is not finished.
  return at < index.value && (skipped.has(id) || !visited.has(id)) ? 'wait' : undefined
}

/** The second click of a double click was meant for the step before. */
const isSecondClick = (event: MouseEvent): boolean => event.detail > 1

/** Next is the form's submit button, so that Enter in a field means Next too. */
function onNext(event: MouseEvent): void {
  if (isSecondClick(event)) return event.preventDefault()
  if (last.value) return
  event.preventDefault()
  void next()
}

defineExpose<WizardInstance>({ next, back, skip })
</script>

<template>
  <div ref="root" class="mt-wizard">
    <MtSteps :active="index" clickable @update:active="goTo">
      <MtStep
        v-for="(step, at) in steps"
        :key="step.id"
        :title="step.title"
        :description="
          skipped.has(step.id) ? t('skipped') : step.optional ? t('optional') : undefined
        "
        :status="statusOf(step, at)"
        :disabled="at > index && !visited.has(step.id)"
      />
    </MtSteps>
    <Panel
      v-for="(step, at) in steps"
      :key="step.id"
      :step="step"
      :panels="panels"
      :level="settings.headingLevel ?? 2"
      :position="t('position', { number: at + 1, total: steps.length })"
      :hidden="at !== index"
    >
      <component :is="step.node" v-if="!skipped.has(step.id)" />
    </Panel>
    <div v-if="steps.length" class="mt-wizard__actions">
      <MtButton v-if="index > 0" class="mt-wizard__back" @click="isSecondClick($event) || back()">{{
        t('back')
      }}</MtButton>
      <MtButton v-if="steps[index]?.optional" text @click="isSecondClick($event) || skip()">{{
        t('skip')
      }}</MtButton>
      <MtButton type="primary" native-type="submit" :loading="checking" @click="onNext">
        {{ last ? (settings.submitText ?? t('submit')) : t('next') }}
      </MtButton>
    </div>
  </div>
</template>
