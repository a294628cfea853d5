<script setup lang="ts">
import { tag as english } from '@mortise/locale/texts'
import {
  CloseGlyph,
  focusBeside,
  isHeldKey,
  keepRepeatsOn,
  useInherited,
  useTexts,
  vCssVars,
} from '@mortise/utils/internal'
import { onBeforeUnmount, onMounted, onUpdated, shallowRef } from 'vue'
import type { TagProps } from './types'

defineOptions({ name: 'MtTag' })

const props = withDefaults(defineProps<TagProps>(), {
  type: 'primary',
  effect: 'light',
  disabled: undefined,
})

const emit = defineEmits<{
  /** A person asked to remove it. */
  close: [event: MouseEvent]
}>()

defineSlots<{
  /** The text. */
  default?(): unknown
}>()

const t = useTexts('tag', english)
const inherited = useInherited({
  get size() {
    return props.size || undefined
  },
  get disabled() {
    return props.disabled
  },
})
const root = shallowRef<HTMLElement>()
const label = shallowRef('')
let closedBy: 'key' | 'pointer' | undefined

function readLabel(): void {
  if (props.closable) label.value = root.value?.textContent?.trim() ?? ''
}
onMounted(readLabel)
onUpdated(readLabel)

// In a list keyed by index, the same button goes on to serve the next tag.
function close(event: MouseEvent): void {
  if (closedBy && event.detail > 1) return
  keepRepeatsOn(event.currentTarget as Element)
  closedBy = event.detail ? 'pointer' : 'key'
  emit('close', event)
}

function onKeydown(event: KeyboardEvent): void {
  if (isHeldKey(event)) event.preventDefault()
}

// Not after a tap or a click, where focus in a field would bring up a keyboard unasked.
onBeforeUnmount(() => {
  if (closedBy === 'key' && root.value?.matches(':focus-within')) focusBeside(root.value)
})
</script>

<template>
  <span
    ref="root"
    v-css-vars="{ '--mt-tone': color || undefined }"
    class="mt-tag"
    :data-tone="type || 'primary'"
    :data-effect="color ? 'dark' : effect"
    :data-size="inherited.size"
    :data-round="round || undefined"
    :data-hit="hit || undefined"
  >
    <span class="mt-tag__content"><slot /></span>
    <button
      v-if="closable"
      type="button"
      class="mt-tag__close"
      :disabled="inherited.disabled"
      :aria-label="t('remove', { label }).trim()"
      @click.stop="close"
      @keydown="onKeydown"
    >
      <CloseGlyph />
    </button>
  </span>
</template>
