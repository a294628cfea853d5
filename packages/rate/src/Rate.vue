<script setup lang="ts">
import { rate as english } from '@mortise/locale/texts'
import { useFormControl, useTexts } from '@mortise/utils'
import {
  controlAttrs,
  rootAttrsWithClick,
  toneOf,
  vEarlyInput,
  withoutClick,
} from '@mortise/utils/internal'
import { computed, nextTick, shallowRef } from 'vue'
import Star from './Star.vue'
import type { RateProps } from './types'

defineOptions({ name: 'MtRate', inheritAttrs: false })

const props = withDefaults(defineProps<RateProps>(), {
  max: 5,
  scoreTemplate: '{value}',
  disabled: undefined,
  validateEvent: true,
})

/** The rating. Cleared, it is `null`; 0 shows as no rating too. */
const model = defineModel<number | null>()

const emit = defineEmits<{
  /** A person changed the rating. */
  change: [value: number | null]
}>()

const WORDS = ['veryPoor', 'poor', 'fair', 'good', 'excellent'] as const

const t = useTexts('rate', english)
const control = useFormControl(props)
const input = shallowRef<HTMLInputElement>()
const count = computed(() => Math.max(1, Math.floor(Number(props.max)) || 5))
const step = computed(() => (props.allowHalf ? 0.5 : 1))
const value = computed(() => Number(model.value) || 0)
const hovered = shallowRef<number>()
/** A browser may take focus that a click handler gave for the keyboard's. */
const isByPointer = shallowRef(false)
const shown = computed(() => hovered.value ?? value.value)

function wordFor(rating: number): string | undefined {
  const texts = props.texts ?? (count.value === WORDS.length ? WORDS.map((key) => t(key)) : [])
  return texts[Math.ceil(rating) - 1]
}

const caption = computed(() =>
  props.showScore
    ? props.scoreTemplate.replace(/\{\s*value\s*\}/, `${shown.value}`)
    : wordFor(shown.value),
)

const spoken = computed(() => {
  if (!value.value) return t('empty')
  const score = t('score', { value: value.value, max: count.value })
  return [score, props.showText && wordFor(value.value)].filter(Boolean).join(', ')
})

const isLocked = (): boolean => props.readonly || input.value!.matches(':disabled')
const isRightToLeft = (): boolean => getComputedStyle(input.value!).direction === 'rtl'

function set(rating: number): void {
  hovered.value = undefined
  const next = Math.max(0, Math.min(count.value, rating))
  if (isLocked() || next === value.value || (!next && !props.clearable)) return
  model.value = next || null
  emit('change', next || null)
}

function ratingAt({ currentTarget, clientX }: MouseEvent, star: number): number {
  const { left, width } = (currentTarget as Element).getBoundingClientRect()
  const isOnFirstHalf = clientX < left + width / 2 !== isRightToLeft()
  return props.allowHalf && isOnFirstHalf ? star - 0.5 : star
}

function onClick(event: MouseEvent, star: number): void {
  const rating = ratingAt(event, star)
  input.value!.focus({ preventScroll: true })
  isByPointer.value = true
  set(props.clearable && rating === value.value ? 0 : rating)
}

function onHover(event: PointerEvent, star: number): void {
  if (event.pointerType !== 'touch' && !isLocked()) hovered.value = ratingAt(event, star)
}

// The browser's own keys heed no `readonly`, and would skip a star from an average such as 3.7.
function onKeydown(event: KeyboardEvent): void {
  const up = (Math.floor(value.value / step.value) + 1) * step.value
  const down = (Math.ceil(value.value / step.value) - 1) * step.value
  const [left, right] = isRightToLeft() ? [up, down] : [down, up]
  const targets: Record<string, number> = {
    ArrowUp: up,
    PageUp: up,
    ArrowDown: down,
    PageDown: down,
    ArrowLeft: left,
    ArrowRight: right,
    Home: step.value,
    End: count.value,
    Backspace: 0,
    Delete: 0,
  }
  if (!(event.key in targets) || event.altKey || event.ctrlKey || event.metaKey) return
  event.preventDefault()
  set(targets[event.key])
}

// A screen reader's swipe sends no key.
async function onInput(): Promise<void> {
  const native = input.value!
  set(Number(native.value))
  // Where the change is refused, nothing renders.
  await nextTick()
  native.value = `${value.value}`
}

defineExpose({ focus: (): void => input.value?.focus(), blur: (): void => input.value?.blur() })
</script>

<template>
  <div
    class="mt-rate"
    v-bind="rootAttrsWithClick($attrs)"
    :hidden="$attrs.hidden as boolean"
    :data-size="control.size"
    :data-tone="toneOf(control.status)"
  >
    <span
      class="mt-rate__stars"
      :data-by-pointer="isByPointer || undefined"
      @keydown="isByPointer = false"
      @focusout="isByPointer = false"
      @pointerleave="hovered = undefined"
      @mousedown.prevent
      @click.prevent
    >
      <input
        ref="input"
        v-early-input
        type="range"
        min="0"
        :max="count"
        :step
        :value
        :disabled="control.disabled"
        :aria-readonly="readonly || undefined"
        :aria-valuetext="spoken"
        v-bind="controlAttrs(withoutClick($attrs), control.attrs, { onInput, onKeydown })"
      />
      <Star
        v-for="star in count"
        :key="star"
        :share="Math.max(0, Math.min(1, shown - star + 1))"
        @pointermove="onHover($event, star)"
        @click="onClick($event, star)"
      />
    </span>
    <span v-if="showText || showScore" class="mt-rate__text" aria-hidden="true">{{ caption }}</span>
    <input
      v-if="name"
      type="hidden"
      :name
      :form="$attrs.form as string"
      :value="model ?? ''"
      :disabled="control.disabled"
    />
  </div>
</template>
