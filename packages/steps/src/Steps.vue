<script setup lang="ts">
import { useChildren, vCssVars } from '@mortise/utils/internal'
import { provide, shallowRef, watch } from 'vue'
import { stepsKey } from './context'
import Step from './Step.vue'
import type { StepsProps } from './types'

defineOptions({ name: 'MtSteps' })

const props = withDefaults(defineProps<StepsProps>(), {
  direction: 'horizontal',
  finishStatus: 'finish',
  processStatus: 'process',
  count: 0,
})

/** The index of the current step, which is also the number of finished steps. */
const active = defineModel<number>('active', { default: 0 })

const emit = defineEmits<{
  /** The current step changed. */
  change: [active: number, previous: number]
}>()

defineSlots<{
  /** The `MtStep` children. */
  default?(): unknown
}>()

// Its role is stated, since Safari drops the role of a list that has no bullets.
const list = shallowRef<HTMLElement>()
provide(stepsKey, { props, active, children: useChildren(list) })
watch(active, (next, previous) => emit('change', next, previous))
</script>

<template>
  <ol
    ref="list"
    v-css-vars="{ '--mt-steps-active': activeColor, '--mt-steps-default': defaultColor }"
    class="mt-steps"
    role="list"
    :data-layout="
      simple ? 'simple' : direction === 'vertical' ? 'vertical' : alignCenter ? 'center' : 'row'
    "
  >
    <slot><Step v-for="number in Math.max(0, Math.floor(count) || 0)" :key="number" /></slot>
  </ol>
</template>
