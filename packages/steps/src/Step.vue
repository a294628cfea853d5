<script setup lang="ts">
import { steps as english } from '@mortise/locale/texts'
import {
  CheckGlyph,
  injectParent,
  isHeldKey,
  keepRepeatsOn,
  useTexts,
} from '@mortise/utils/internal'
import { computed, shallowRef } from 'vue'
import { stepsKey } from './context'
import type { StepProps } from './types'

defineOptions({ name: 'MtStep' })

const props = defineProps<StepProps>()

defineSlots<{
  /** Replaces the number. */
  icon?(): unknown
  /** Replaces the title. */
  title?(): unknown
  /** Replaces the description. */
  description?(): unknown
}>()

const { props: steps, active, children } = injectParent(stepsKey, 'MtStep', 'MtSteps')
const t = useTexts('steps', english)
const item = shallowRef<HTMLElement>()
const self = { element: item }
children.join(self)
const index = computed(() => children.all.value.indexOf(self))

const shown = computed(() => {
  const distance = index.value - active.value
  return (
    props.status || (distance < 0 ? steps.finishStatus : !distance && steps.processStatus) || 'wait'
  )
})
const state = computed(() => (shown.value === 'success' ? 'finish' : shown.value))
const button = computed(() => ({
  type: 'button',
  disabled: props.disabled,
  onClick,
  onKeydown,
}))

function onClick(event: MouseEvent): void {
  if (event.detail > 1) return
  keepRepeatsOn(event.currentTarget as Element)
  active.value = index.value
}

function onKeydown(event: KeyboardEvent): void {
  if (isHeldKey(event)) event.preventDefault()
}
</script>

<template>
  <li
    ref="item"
    class="mt-step"
    :aria-current="index === active ? 'step' : undefined"
    :data-status="shown"
    :data-passed="index < active || undefined"
    :data-tone="shown === 'error' ? 'danger' : shown === 'success' ? 'success' : 'primary'"
  >
    <component
      :is="steps.clickable ? 'button' : 'div'"
      class="mt-step__body"
      v-bind="steps.clickable ? button : {}"
    >
      <span class="mt-step__marker" aria-hidden="true">
        <template v-if="state === 'error'">!</template>
        <slot v-else name="icon">
          <component :is="icon" v-if="icon" />
          <CheckGlyph v-else-if="state === 'finish'" />
          <template v-else>{{ index + 1 }}</template>
        </slot>
      </span>
      <span v-if="title || description || $slots.title || $slots.description" class="mt-step__text">
        <span class="mt-step__title"
          ><slot name="title">{{ title }}</slot></span
        >
        <span v-if="description || $slots.description" class="mt-step__description">
          <slot name="description">{{ description }}</slot>
        </span>
      </span>
      <span v-else class="mt-hidden">{{ t('step', { number: index + 1 }) }}</span>
      <span class="mt-hidden">{{ ` (${t(state)})` }}</span>
    </component>
  </li>
</template>
