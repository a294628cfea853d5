<script setup lang="ts">
import { errorSummary as english } from '@mortise/locale/texts'
import { ErrorGlyph, useTexts } from '@mortise/utils/internal'
import { computed } from 'vue'
import { findEngine } from './context'
import type { Binding } from './engine/binding'
import { findControl, focusField, invalidBindings } from './engine/focus'
import { revealFirst } from './engine/reveal'
import type { ErrorSummaryProps } from './types'
import { useHomelessErrors } from './use-homeless-errors'

defineOptions({ name: 'MtErrorSummary' })

const props = defineProps<ErrorSummaryProps>()

defineSlots<{
  /** Replaces the heading. */
  title?(props: { count: number }): unknown
}>()

const form = findEngine('MtErrorSummary', props.form)
const t = useTexts('errorSummary', english)

const homeless = useHomelessErrors(form)

const entries = computed((): { message?: string; binding?: Binding }[] => {
  if (!form.lastSubmitFailed.value) return []
  return [
    ...homeless.value.map((message) => ({ message })),
    ...invalidBindings(form.bindings.all()).map((binding) => ({
      message: binding.message,
      binding,
    })),
  ]
})
</script>

<template>
  <div class="mt-error-summary" role="alert" aria-atomic="false" data-tone="danger">
    <div v-if="entries.length" class="mt-error-summary__box">
      <div class="mt-error-summary__title">
        <ErrorGlyph />
        <slot name="title" :count="entries.length">
          {{ title ?? t('title', { count: entries.length }) }}
        </slot>
      </div>
      <ul>
        <li
          v-for="({ message, binding }, at) in entries"
          :key="binding?.field?.place.path.join() ?? at"
        >
          <a
            v-if="binding"
            :href="`#${findControl(binding).id}`"
            @click.prevent="revealFirst(form, [binding], focusField)"
            >{{ message }}</a
          >
          <template v-else>{{ message }}</template>
        </li>
      </ul>
    </div>
  </div>
</template>
