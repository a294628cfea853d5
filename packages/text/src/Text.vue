<script setup lang="ts">
import { useInherited, vCssVars } from '@mortise/utils/internal'
import { computed, shallowRef } from 'vue'
import type { TextProps } from './types'

defineOptions({ name: 'MtText' })

const props = withDefaults(defineProps<TextProps>(), { tag: 'span' })

defineSlots<{
  /** The text. */
  default?(): unknown
}>()

const inherited = useInherited({})
const cut = computed(() =>
  Number(props.lineClamp) > 0 ? 'lines' : props.truncated ? 'line' : undefined,
)
const fullText = shallowRef<string>()

// Measured only under the pointer, so a list of these costs no layout.
function measure({ currentTarget }: Event): void {
  const box = currentTarget as HTMLElement
  const isCut =
    cut.value === 'line' ? box.scrollWidth > box.clientWidth : box.scrollHeight > box.clientHeight
  fullText.value = isCut ? box.textContent?.trim() : undefined
}
</script>

<template>
  <component
    :is="tag"
    v-css-vars="{ '--mt-text-lines': lineClamp }"
    class="mt-text"
    :data-tone="type || undefined"
    :data-size="size || inherited.size"
    :data-cut="cut"
    :title="cut && fullText"
    v-on="cut ? { pointerenter: measure } : {}"
  >
    <slot />
  </component>
</template>
