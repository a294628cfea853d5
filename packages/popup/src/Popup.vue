<script setup lang="ts">
// The floating panel of a `PopupState`. Render it while that is open or mounted.
import { afterMotion, focusPath, toLength, useApart, vCssVars } from '@mortise/utils/internal'
import {
  computed,
  inject,
  mergeProps,
  onActivated,
  onDeactivated,
  onMounted,
  provide,
  shallowRef,
  useId,
  watch,
} from 'vue'
import { menuHostKey } from './context'
import { useAnchored } from './use-anchored'
import { useDismissal } from './use-dismissal'
import type { PopupState } from './popup-state'

defineOptions({ inheritAttrs: false })

const { popup, keepsContent } = defineProps<{
  popup: PopupState
  width?: string | number
  keepsContent?: boolean
}>()
const emit = defineEmits<{ open: [] }>()

const { panel, isOpen, isMounted, options } = popup
const { props } = options
const id = useId()
const apart = useApart()
const menu = inject(menuHostKey, null)
provide(menuHostKey, null)

const isActive = shallowRef(true)
onActivated(() => (isActive.value = true))
onDeactivated(() => {
  isActive.value = false
  popup.drop()
})

useDismissal(popup, id)
useAnchored(
  computed(() => (isOpen.value && isActive.value ? panel.value : undefined)),
  {
    anchor: () => popup.trigger.value,
    placement: () => props.placement ?? 'bottom',
    gap: () => props.offset ?? (props.showArrow ? 10 : 4),
    // A phone's keyboard may push the trigger away from someone who is typing in the popup.
    onAdrift: () => focusPath()[0]?.matches('.mt-popup :is(input,textarea)') || popup.close(),
  },
)

let turn = 0

async function enter(): Promise<void> {
  const mine = ++turn
  isMounted.value = true
  options.emit('before-enter')
  emit('open')
  if (panel.value) await afterMotion(panel.value)
  if (mine === turn) options.emit('show')
}

async function leave(): Promise<void> {
  const mine = ++turn
  popup.returnFocus()
  // Or it would be back as soon as it is enabled again.
  if (props.disabled) popup.drop()
  if (panel.value) await afterMotion(panel.value)
  if (mine !== turn) return
  if (panel.value?.isConnected) panel.value.hidePopover()
  isMounted.value = !!keepsContent
  options.emit('hide')
}

onMounted(() => isOpen.value && enter())
watch(isOpen, (opens) => (opens ? enter() : leave()), { flush: 'post' })

const onPointerleave = ({ pointerType }: PointerEvent): unknown =>
  popup.opensBy('hover') && pointerType !== 'touch' && popup.closeSoon()
</script>

<template>
  <Teleport :to="menu?.element.value" :disabled="!menu">
    <div
      :id
      ref="panel"
      v-css-vars="{ '--mt-popup-width': toLength(width), '--mt-popup-limit': width && '100vw' }"
      popover="manual"
      :class="['mt-popup', props.popperClass]"
      data-floats
      :data-arrow="props.showArrow || undefined"
      :data-leaving="!isOpen || undefined"
      v-bind="mergeProps(apart, $attrs)"
      @pointerenter="popup.stay()"
      @pointerleave="onPointerleave"
    >
      <slot />
    </div>
  </Teleport>
</template>
