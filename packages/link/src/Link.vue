<script setup lang="ts">
import { link as english } from '@mortise/locale/texts'
import { useLink, useTexts } from '@mortise/utils/internal'
import { computed, onMounted, shallowRef } from 'vue'
import type { LinkProps } from './types'

defineOptions({ name: 'MtLink' })

const props = withDefaults(defineProps<LinkProps>(), { type: 'default', underline: 'hover' })

const emit = defineEmits<{
  /** A press, unless it is disabled. Prevent its default to stay on the page. */
  click: [event: MouseEvent]
}>()

defineSlots<{
  /** The text. */
  default?(): unknown
  /** An icon after the text. */
  icon?(): unknown
}>()

const t = useTexts('link', english)
const link = useLink(() => props)
const root = shallowRef<HTMLElement>()

// Inside a `RouterLink` it only lends its look.
const isInLink = shallowRef(false)
onMounted(() => (isInLink.value = !!root.value?.parentElement?.closest('a[href]')))

const isButton = computed(() => !link.href() && !isInLink.value)
const underlined = computed(() => (props.underline === true ? 'hover' : props.underline || 'never'))

function onClick(event: MouseEvent): void {
  if (props.disabled) {
    event.preventDefault()
    return event.stopImmediatePropagation()
  }
  emit('click', event)
  void link.follow(event)
}

function onPress(event: KeyboardEvent): void {
  if (!isButton.value) return
  event.preventDefault()
  if (!event.repeat) root.value!.click()
}
</script>

<template>
  <a
    ref="root"
    class="mt-link"
    :href="disabled ? undefined : link.href()"
    :target="disabled || !link.href() ? undefined : target"
    :role="isButton ? 'button' : disabled ? 'link' : undefined"
    :tabindex="isButton && !disabled ? 0 : undefined"
    :aria-disabled="disabled || undefined"
    :data-tone="type || 'default'"
    :data-underline="underlined"
    @click="onClick"
    @keydown.self.enter.space="onPress"
  >
    <span v-if="icon" class="mt-link__icon" aria-hidden="true"><component :is="icon" /></span>
    <slot />
    <span v-if="$slots.icon" class="mt-link__icon" data-end aria-hidden="true"
      ><slot name="icon"
    /></span>
    <span v-if="target === '_blank' && link.href()" class="mt-link__note">
      <span class="mt-hidden">{{ ` (${t('newTab')})` }}</span>
    </span>
  </a>
</template>
