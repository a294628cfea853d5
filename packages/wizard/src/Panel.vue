<script setup lang="ts">
import { useFieldGroup } from '@mortise/form'
import { onScopeDispose, shallowRef, useId } from 'vue'
import type { Step } from './steps'
import type { Panel } from './use-wizard'

const props = defineProps<{
  step: Step
  panels: Map<symbol, Panel>
  level: number
  position: string
}>()

const id = useId()
const root = shallowRef<HTMLElement>()
const heading = shallowRef<HTMLElement>()

const { panels } = props
const stepId = props.step.id
panels.set(stepId, { fields: useFieldGroup(root), focus: () => heading.value?.focus() })
onScopeDispose(() => panels.delete(stepId))
</script>

<template>
  <div ref="root" class="mt-wizard__panel" role="group" :aria-labelledby="id">
    <component
      :is="`h${level}`"
      :id="id"
      ref="heading"
      class="mt-wizard__title"
      tabindex="-1"
      :aria-describedby="`${id}-position`"
    >
      {{ step.title }}
    </component>
    <span :id="`${id}-position`" hidden>{{ position }}</span>
    <p v-if="step.description" class="mt-wizard__description">{{ step.description }}</p>
    <slot />
  </div>
</template>
