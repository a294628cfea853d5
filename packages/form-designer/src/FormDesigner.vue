<script setup lang="ts">
import { MtAlert } from '@mortise/alert'
import { MtButton } from '@mortise/button'
import { MtFormBoundary } from '@mortise/form'
import type { FormConfig } from '@mortise/schema-form'
import { MtConfigProvider } from '@mortise/utils'
import { computed, nextTick, shallowRef, useId } from 'vue'
import Canvas from './Canvas.vue'
import Inspector from './Inspector.vue'
import { TYPES } from './palette'
import Preview from './Preview.vue'
import Toolbar from './Toolbar.vue'
import { ROOT } from './tree'
import type { FormDesignerProps } from './types'
import { provideDesigner } from './use-designer'

defineOptions({ name: 'MtFormDesigner' })

const props = defineProps<FormDesignerProps>()

const emit = defineEmits<{
  /** The definition, after each change that leaves it sound. */
  'update:modelValue': [config: FormConfig]
}>()

const { t, history, selected, problem, announcement, drag, typeName, add } = provideDesigner(
  props,
  (config) => emit('update:modelValue', config),
)
const id = useId()
const root = shallowRef<HTMLElement>()
const view = shallowRef<unknown>('design')
const types = computed(() => new Set([...TYPES, ...Object.keys(props.controls ?? {})]))

async function focusSelected(): Promise<void> {
  await nextTick()
  root.value?.querySelector<HTMLElement>('[aria-pressed=true]')?.focus()
}

function onDragstart(event: DragEvent, type: string): void {
  event.dataTransfer?.setData('application/x-mortise-item', type)
  drag.value = { type }
}

function onKeydown(event: KeyboardEvent): void {
  const key = event.key?.toLowerCase()
  // In a text, these keys are the browser's own undo and redo.
  const inText = (event.target as Element).matches(
    'input:not([type=radio],[type=checkbox]),textarea',
  )
  if (inText || !(event.ctrlKey || event.metaKey) || (key !== 'z' && key !== 'y')) return
  event.preventDefault()
  history.go(key === 'y' || event.shiftKey ? 1 : -1)
  // The focused element may have gone with the change.
  void nextTick(() => (root.value?.matches(':focus-within') ? undefined : focusSelected()))
}
</script>

<template>
  <div
    ref="root"
    class="mt-form-designer"
    data-tone="primary"
    @keydown="onKeydown"
    @dragend="drag = undefined"
  >
    <MtFormBoundary>
      <MtConfigProvider size="small"><Toolbar v-model:view="view" /></MtConfigProvider>
      <Preview v-if="view === 'preview'" />
      <div v-else class="mt-form-designer__panes">
        <div class="mt-form-designer__palette" role="group" :aria-labelledby="`${id}-palette`">
          <h2 :id="`${id}-palette`">{{ t('palette') }}</h2>
          <MtButton
            v-for="type in types"
            :key="type"
            size="small"
            draggable="true"
            @click="add(type)"
            @dragstart="onDragstart($event, type)"
          >
            {{ typeName(type) }}
          </MtButton>
        </div>
        <div
          class="mt-form-designer__canvas"
          role="group"
          :aria-label="t('form')"
          @click="selected = ''"
        >
          <h2>
            <button type="button" class="mt-form-designer__handle" :aria-pressed="!selected">
              {{ t('form') }}
            </button>
          </h2>
          <Canvas :list="ROOT" :keys-id="`${id}-keys`" @follow="focusSelected" />
          <p :id="`${id}-keys`" class="mt-form-designer__keys">{{ t('keys') }}</p>
        </div>
        <div class="mt-form-designer__inspector" role="group" :aria-labelledby="`${id}-properties`">
          <h2 :id="`${id}-properties`">{{ t('properties') }}</h2>
          <MtConfigProvider size="small"><Inspector :key="selected" /></MtConfigProvider>
        </div>
      </div>
      <MtAlert
        v-if="problem && view === 'design'"
        class="mt-form-designer__problem"
        type="warning"
        :title="t('problem')"
        :description="problem"
        :closable="false"
      />
    </MtFormBoundary>
    <span class="mt-hidden" aria-live="polite">{{ announcement }}</span>
  </div>
</template>
