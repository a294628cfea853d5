<script setup lang="ts">
import { cascadeKey, controlHostKey, fieldKey, joinSectionKey } from '@mortise/utils/internal'
import { provide } from 'vue'
import { engineKey, layoutKey } from './context'
import { isEnterInInput } from './native-form'

defineOptions({ name: 'MtFormBoundary' })

defineSlots<{
  /** Controls that have nothing to do with the form or item around them. */
  default?(): unknown
}>()

provide(engineKey, null)
provide(layoutKey, null)
provide(fieldKey, null)
provide(controlHostKey, null)
provide(joinSectionKey, null)
provide(cascadeKey, null)

/** To the browser these inputs still belong to the outer form, and Enter would submit it. */
function onKeydown(event: KeyboardEvent): void {
  if (!isEnterInInput(event)) return
  const { form } = event.target as HTMLInputElement
  if (form?.contains(event.currentTarget as Node)) event.preventDefault()
}
</script>

<template>
  <div class="mt-form-boundary" @keydown="onKeydown"><slot /></div>
</template>
