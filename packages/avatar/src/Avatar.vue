<script setup lang="ts">
import { toLength, vCssVars } from '@mortise/utils/internal'
import { computed, onMounted, shallowRef, watch } from 'vue'
import type { AvatarProps } from './types'

defineOptions({ name: 'MtAvatar' })

const props = withDefaults(defineProps<AvatarProps>(), {
  size: 'default',
  shape: 'circle',
  fit: 'cover',
})

const emit = defineEmits<{
  /** The picture could not be loaded. */
  error: [event: Event]
}>()

defineSlots<{
  /** Shows when there is no picture, as initials may. */
  default?(): unknown
}>()

const image = shallowRef<HTMLImageElement>()
const failed = shallowRef(false)
const hasPicture = computed(() => !!(props.src || props.srcSet) && !failed.value)
const named = computed(() => ['small', 'default', 'large'].find((name) => name === props.size))

watch([() => props.src, () => props.srcSet], () => (failed.value = false))

// A picture in server HTML may have failed before anything listened. Asked again, it says so.
onMounted(() => {
  if (image.value?.complete && !image.value.naturalWidth)
    image.value.setAttribute('src', props.src ?? '')
})

function onError(event: Event): void {
  failed.value = true
  emit('error', event)
}
</script>

<template>
  <span
    v-css-vars="{ '--mt-avatar-size': named ? undefined : toLength(size) }"
    class="mt-avatar"
    data-tone="info"
    :data-size="named"
    :data-shape="shape"
    :role="alt && !hasPicture ? 'img' : undefined"
    :aria-label="alt && !hasPicture ? alt : undefined"
  >
    <img
      v-if="hasPicture"
      ref="image"
      :src="src || undefined"
      :srcset="srcSet"
      :alt="alt ?? ''"
      :data-fit="fit"
      @error="onError"
    />
    <component :is="icon" v-else-if="icon" aria-hidden="true" />
    <slot v-else>
      <svg
        viewBox="0 0 16 16"
        fill="none"
        stroke="currentColor"
        stroke-width="1.25"
        stroke-linecap="round"
        aria-hidden="true"
      >
        <circle cx="8" cy="5" r="2.75" />
        <path d="M2.75 14c.5-5 10-5 10.5 0" />
      </svg>
    </slot>
  </span>
</template>
