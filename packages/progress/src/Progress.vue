<script setup lang="ts">
import { alert as statusTexts, progress as english } from '@mortise/locale/texts'
import {
  ErrorGlyph,
  SuccessGlyph,
  toLength,
  useTexts,
  vCssVars,
  WarningGlyph,
} from '@mortise/utils/internal'
import { computed } from 'vue'
import { colorAt } from './color'
import ProgressRing from './ProgressRing.vue'
import type { ProgressProps } from './types'

defineOptions({ name: 'MtProgress' })

const props = withDefaults(defineProps<ProgressProps>(), {
  percentage: 0,
  type: 'line',
  strokeWidth: 6,
  strokeLinecap: 'round',
  width: 126,
  showText: true,
  duration: 3,
})

defineSlots<{
  /** Replaces the text. */
  default?(props: { percentage: number }): unknown
}>()

const STATUSES = {
  success: { tone: 'success', name: 'success', glyph: SuccessGlyph },
  warning: { tone: 'warning', name: 'warning', glyph: WarningGlyph },
  exception: { tone: 'danger', name: 'error', glyph: ErrorGlyph },
} as const

const t = useTexts('progress', english)
const statusText = useTexts('alert', statusTexts)
const value = computed(() => Math.min(Math.max(Number(props.percentage) || 0, 0), 100))
const outcome = computed(() => (props.status ? STATUSES[props.status] : undefined))
const isInside = computed(() => props.textInside && props.type === 'line')
const filled = computed(() => (props.indeterminate ? Math.min(value.value || 30, 60) : value.value))

const text = computed(
  () => props.format?.(value.value) ?? (props.indeterminate ? '' : `${+value.value.toFixed(2)}%`),
)
const spoken = computed(() =>
  [text.value, outcome.value && statusText(outcome.value.name)].filter(Boolean).join(', '),
)

// Server HTML has no style attribute, so the stylesheet adds up the width from powers of two.
const terms = computed(() =>
  [64, 32, 16, 8, 4, 2, 1].filter((term) => filled.value & term).join(' '),
)
</script>

<template>
  <div
    v-css-vars="{
      '--mt-tone': colorAt(color, value),
      '--mt-progress-stroke': toLength(strokeWidth),
      '--mt-progress-duration': `${duration}s`,
    }"
    class="mt-progress"
    role="progressbar"
    :aria-label="t('label')"
    :aria-valuenow="indeterminate ? undefined : value"
    :aria-valuetext="spoken || undefined"
    :data-tone="outcome?.tone ?? 'primary'"
    :data-type="type"
    :data-cap="strokeLinecap"
    :data-inside="isInside ? (filled < 25 || indeterminate ? 'track' : 'bar') : undefined"
    :data-filled="terms"
  >
    <div v-if="type === 'line'" class="mt-progress__track">
      <div
        class="mt-progress__bar"
        :data-stripes="stripedFlow ? 'flow' : striped ? 'still' : undefined"
      />
    </div>
    <ProgressRing
      v-else
      :filled="filled"
      :diameter="parseFloat(`${width}`)"
      :thickness="parseFloat(`${strokeWidth}`)"
      :open="type === 'dashboard'"
    />
    <div v-if="$slots.default || (showText && spoken)" class="mt-progress__text">
      <slot :percentage="value">
        <component :is="outcome.glyph" v-if="outcome && !isInside" />
        <bdi v-else>{{ text }}</bdi>
      </slot>
    </div>
  </div>
</template>
