<script setup lang="ts">
import {
  useInherited,
  isHeldKey,
  keepRepeatsOn,
  SpinnerGlyph,
  vCssVars,
} from '@mortise/utils/internal'
import { computed, inject, useAttrs } from 'vue'
import { groupKey } from './context'
import type { ButtonProps } from './types'

defineOptions({ name: 'MtButton' })

const props = withDefaults(defineProps<ButtonProps>(), {
  disabled: undefined,
  nativeType: 'button',
  tag: 'button',
})

const emit = defineEmits<{
  /** A press by mouse, touch or keyboard. Not while disabled, loading or throttled. */
  click: [event: MouseEvent]
}>()

defineSlots<{
  /** The label. */
  default?(): unknown
  /** An icon before the label. */
  icon?(): unknown
  /** Replaces the spinner. */
  loading?(): unknown
}>()

const attrs = useAttrs()
const group = inject(groupKey, null)
const inherited = useInherited(props)

const type = computed(() =>
  props.color || props.type === 'text' ? 'primary' : props.type || group?.type || 'default',
)
const busy = computed(
  () => props.loading || (props.nativeType === 'submit' && inherited.submitting),
)
const variant = computed(() => {
  if (props.type === 'text') return 'link'
  const chosen = (['link', 'text', 'plain'] as const).find((name) => props[name])
  return chosen ?? (type.value === 'default' ? 'outline' : 'solid')
})

/** An element that the browser gives no role, focus or keys of its own. */
const isInert = (): boolean =>
  typeof props.tag === 'string' && props.tag !== 'button' && !attrs.href

function tagAttrs(): object {
  const { disabled } = inherited
  if (props.tag === 'button') return { type: props.nativeType, disabled }
  const own = isInert() ? { role: 'button', tabindex: 0 } : {}
  return disabled ? { ...own, tabindex: -1, 'aria-disabled': true } : own
}

function onKeydown(event: KeyboardEvent): void {
  if (isHeldKey(event)) return event.preventDefault()
  if (!isInert() || (event.key !== 'Enter' && event.key !== ' ')) return
  event.preventDefault()
  ;(event.currentTarget as HTMLElement).click()
}

let pressedAt = -Infinity

// In the capture phase, to come before a router link's own listener.
function guard(event: MouseEvent): void {
  const now = performance.now()
  if (inherited.disabled || busy.value || now - pressedAt < (props.throttle ?? 0)) {
    event.preventDefault()
    event.stopImmediatePropagation()
    return
  }
  pressedAt = now
  keepRepeatsOn(event.currentTarget as Element)
}
</script>

<template>
  <component
    :is="tag"
    v-css-vars="{ '--mt-tone': color }"
    class="mt-button"
    :data-tone="type"
    :data-size="inherited.size"
    :data-variant="variant"
    :data-bg="(bg && variant === 'text') || undefined"
    :data-shape="circle ? 'circle' : round ? 'round' : undefined"
    :aria-busy="busy || undefined"
    :aria-disabled="busy || undefined"
    v-bind="tagAttrs()"
    @keydown="onKeydown"
    @click.capture="guard"
    @click="emit('click', $event)"
  >
    <span v-if="busy || icon || $slots.icon" class="mt-button__icon" aria-hidden="true">
      <slot v-if="busy" name="loading"><SpinnerGlyph /></slot>
      <slot v-else name="icon"><component :is="icon" /></slot>
    </span>
    <span v-if="$slots.default" class="mt-button__label"><slot /></span>
  </component>
</template>
