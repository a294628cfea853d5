<script setup lang="ts">
import { onLabelClick, restoreChecked } from '@mortise/tick-box/internal'
import { useFormControl } from '@mortise/utils'
import {
  controlAttrs,
  isSameChoice,
  postedValue,
  rootAttrs,
  SpinnerGlyph,
  toLength,
  vCssVars,
  vEarlyInput,
} from '@mortise/utils/internal'
import { computed, shallowRef } from 'vue'
import Prompt from './Prompt.vue'
import type { SwitchProps } from './types'

defineOptions({ name: 'MtSwitch', inheritAttrs: false })

const props = withDefaults(defineProps<SwitchProps>(), {
  activeValue: true,
  inactiveValue: false,
  disabled: undefined,
  validateEvent: true,
})

/** `activeValue` or `inactiveValue`. */
const model = defineModel<unknown>()

const emit = defineEmits<{
  /** A person turned it on or off. */
  change: [value: unknown]
}>()

defineSlots<{
  /** Text after the switch, in place of `activeText`. */
  default?(): unknown
}>()

const asking = shallowRef(false)
/** The answer of `beforeChange` is about values that were reset or replaced since. */
let isOutdated = false
const control = useFormControl(props, { reset: () => (isOutdated = true) })
const on = computed(() => isSameChoice(model.value, props.activeValue))
const busy = computed(() => props.loading || asking.value)
const actionIcon = computed(() => (on.value ? props.activeActionIcon : props.inactiveActionIcon))

async function isAllowed(): Promise<boolean> {
  asking.value = true
  isOutdated = false
  try {
    return (await props.beforeChange!()) !== false && !isOutdated
  } finally {
    asking.value = false
  }
}

async function onChange(event: Event): Promise<void> {
  void restoreChecked(event.target as HTMLInputElement)
  const next = on.value ? props.inactiveValue : props.activeValue
  if (busy.value || (props.beforeChange && !(await isAllowed()))) return
  model.value = next
  emit('change', next)
}
</script>

<template>
  <label
    class="mt-switch mt-tick-box"
    v-bind="rootAttrs($attrs)"
    :data-size="control.size"
    :data-tone="control.status === 'error' ? 'danger' : 'primary'"
    @click="onLabelClick"
  >
    <Prompt
      v-if="!inlinePrompt && (inactiveIcon || inactiveText)"
      :icon="inactiveIcon"
      :text="inactiveText"
    />
    <span
      v-css-vars="{ '--mt-switch-width': toLength(width) }"
      class="mt-switch__track"
      :data-prompt="inlinePrompt || undefined"
    >
      <input
        v-early-input
        class="mt-switch__input"
        type="checkbox"
        role="switch"
        :value="postedValue(activeValue)"
        :checked="on"
        :disabled="control.disabled"
        :aria-busy="busy || undefined"
        v-bind="controlAttrs($attrs, control.attrs)"
        @change="onChange"
      />
      <span class="mt-switch__thumb" aria-hidden="true">
        <SpinnerGlyph v-if="busy" />
        <component :is="actionIcon" v-else-if="actionIcon" />
      </span>
      <template v-if="inlinePrompt">
        <Prompt :icon="inactiveIcon" :text="inactiveText" data-when="off" />
        <Prompt :icon="activeIcon" :text="activeText" data-when="on" />
      </template>
    </span>
    <Prompt v-if="!inlinePrompt && activeIcon" :icon="activeIcon" />
    <span
      v-if="activeText || $slots.default"
      :class="{ 'mt-hidden': !$slots.default && (inlinePrompt || activeIcon) }"
      ><slot>{{ activeText }}</slot></span
    >
  </label>
</template>
