<script setup lang="ts">
import { MtInputNumber } from '@mortise/input-number'
import { slider as english } from '@mortise/locale/texts'
import { useFormControl, useTexts } from '@mortise/utils'
import {
  controlAttrs,
  rootAttrsWithClick,
  toLength,
  toneOf,
  vCssVars,
  vEarlyInput,
  withoutClick,
} from '@mortise/utils/internal'
import { computed, shallowRef, useAttrs } from 'vue'
import Drawing from './Drawing.vue'
import Marks from './Marks.vue'
import Tip from './Tip.vue'
import type { SliderProps, SliderValue } from './types'
import { useDrag } from './use-drag'
import { useThumbs } from './use-thumbs'

defineOptions({ name: 'MtSlider', inheritAttrs: false })

const props = withDefaults(defineProps<SliderProps>(), {
  min: 0,
  max: 100,
  step: 1,
  showInputControls: true,
  showTooltip: true,
  placement: 'top',
  disabled: undefined,
  validateEvent: true,
})

/** The number, or with `range` a pair. `null` is no value. */
const model = defineModel<SliderValue>()

const emit = defineEmits<{
  /** The value, at each move. */
  input: [value: SliderValue]
  /** A drag, a key press or an edit of the number has ended with another value. */
  change: [value: SliderValue]
}>()

const attrs = useAttrs()
const t = useTexts('slider', english)
const control = useFormControl(props, {
  get group() {
    return props.range
  },
})
const track = shallowRef<HTMLElement>()
const thumbs = useThumbs(props, model, emit)
const { scale, values, isEmpty, send, finish, onKeydown, onInput } = thumbs
const { dragged, listeners } = useDrag(props, thumbs, track)
const hasInput = computed(() => props.showInput && !props.range)

const hovered = shallowRef<number>()
/** The thumb that has focus, unless a pointer put it there. */
const ringed = shallowRef<number>()
const keyed = shallowRef<number>()
const tipped = computed(() =>
  props.showTooltip && !isEmpty.value ? (dragged.value ?? hovered.value ?? keyed.value) : undefined,
)
const tipOf = (value: number): string => `${props.formatTooltip?.(value) ?? value}`

const thumbAt = (thumb: number): Element => track.value!.querySelectorAll('.mt-slider__ring')[thumb]

function onHover(thumb: number | undefined): void {
  hovered.value = track.value?.querySelector(':disabled') ? undefined : thumb
}

function onKey({ key }: KeyboardEvent, thumb: number): void {
  if (/^(Tab|Arrow|Page|Home|End)/.test(key)) ringed.value = keyed.value = thumb
}

const fieldAttrs = (): Record<string, unknown> => controlAttrs(withoutClick(attrs), control.attrs)

function thumbAttrs(thumb: number): object {
  const field = fieldAttrs()
  // The number input may hold the text that is at fault, so a failed submit goes there.
  if (hasInput.value && isEmpty.value) delete field['aria-invalid']
  if (!props.range) return field
  return {
    'aria-label': thumb ? (props.rangeEndLabel ?? t('end')) : (props.rangeStartLabel ?? t('start')),
    'aria-invalid': field['aria-invalid'],
    'aria-describedby': field['aria-describedby'],
  }
}

const groupAttrs = (): object =>
  props.range
    ? { ...fieldAttrs(), role: 'group', 'aria-required': undefined, 'aria-invalid': undefined }
    : {}

/** In a form item, the number input gets the label by itself. */
const givenName = (): object =>
  Object.fromEntries(Object.entries(attrs).filter(([name]) => name.startsWith('aria-label')))

defineExpose({
  focus: (): void => track.value?.querySelector('input')!.focus(),
  blur: (): void => track.value?.querySelector<HTMLElement>(':focus')?.blur(),
})
</script>

<template>
  <div
    v-css-vars="{ '--mt-slider-height': toLength(height) }"
    class="mt-slider"
    v-bind="rootAttrsWithClick($attrs)"
    :hidden="$attrs.hidden as boolean"
    :data-size="control.size"
    :data-tone="toneOf(control.status)"
    :data-vertical="vertical || undefined"
    :data-empty="isEmpty || undefined"
  >
    <div
      ref="track"
      class="mt-slider__track"
      v-bind="groupAttrs()"
      v-on="listeners"
      @pointerdown="ringed = keyed = undefined"
      @mousedown.prevent
      @click.prevent
    >
      <input
        v-for="(value, thumb) in values"
        :key="thumb"
        v-early-input
        type="range"
        :min="scale.min"
        :max="scale.max"
        :step="scale.step"
        :value
        :disabled="control.disabled"
        :aria-readonly="readonly || undefined"
        :aria-orientation="vertical ? 'vertical' : undefined"
        :aria-valuetext="isEmpty ? t('empty') : (formatValueText?.(value) ?? tipOf(value))"
        v-bind="thumbAttrs(thumb)"
        @input="onInput($event, thumb)"
        @keydown="(onKeydown($event, thumb), onKey($event, thumb))"
        @keyup.tab="onKey($event, thumb)"
        @focus="ringed = dragged === undefined ? thumb : undefined"
        @blur="ringed = keyed = undefined"
      />
      <Drawing :settings="props" :scale :values :ringed @hover="onHover" />
      <Marks v-if="marks" :scale :marks />
      <!-- Made anew for each value, which puts it in its place before the next paint. -->
      <Tip
        v-if="tipped !== undefined && tipped < values.length && !control.disabled"
        :key="values[tipped]"
        :anchor="thumbAt(tipped)"
        :text="tipOf(values[tipped])"
        :placement
        @dismiss="hovered = keyed = undefined"
      />
    </div>
    <MtInputNumber
      v-if="hasInput"
      class="mt-slider__input"
      :model-value="isEmpty ? null : values[0]"
      :min="scale.min"
      :max="scale.max"
      :step="scale.step"
      :controls="showInputControls"
      :size="inputSize || control.size"
      :disabled="control.disabled"
      v-bind="givenName()"
      :readonly
      :validate-event
      @update:model-value="send($event === null ? null : scale.snap($event))"
      @change="finish"
      @blur="finish"
    />
    <input
      v-for="(value, thumb) in name ? values : []"
      :key="thumb"
      type="hidden"
      :name
      :form="$attrs.form as string"
      :value="isEmpty ? '' : value"
      :disabled="control.disabled"
    />
  </div>
</template>
