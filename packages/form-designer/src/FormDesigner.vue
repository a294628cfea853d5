<script setup lang="ts">
import { MtAlert } from '@mortise/alert'
import { MtFormBoundary } from '@mortise/form'
import { MtRadioGroup } from '@mortise/radio'
import type { FormConfig } from '@mortise/schema-form'
import { MtConfigProvider } from '@mortise/utils'
import { computed, nextTick, provide, shallowRef, useId, watch } from 'vue'
import Card from './Card.vue'
import DropList from './DropList.vue'
import Inspector from './Inspector.vue'
import JsonView from './JsonView.vue'
import Notices from './Notices.vue'
import OutlineRow from './OutlineRow.vue'
import Palette from './Palette.vue'
import Preview from './Preview.vue'
import Rows from './Rows.vue'
import Toolbar from './Toolbar.vue'
import { ROOT } from './tree'
import type { FormDesignerProps } from './types'
import { isInText, useClipboard } from './use-clipboard'
import { keysIdKey, provideDesigner } from './use-designer'

defineOptions({ name: 'MtFormDesigner' })

const props = defineProps<FormDesignerProps>()

const emit = defineEmits<{
  /** The definition, after each change that leaves it sound. */
  'update:modelValue': [config: FormConfig]
}>()

const designer = provideDesigner(props, (config) => emit('update:modelValue', config))
const { t, config, history, selected, problem, announcement, drag, focusRequests } = designer
const clipboard = useClipboard(designer)
const id = useId()
provide(keysIdKey, `${id}-keys`)
const root = shallowRef<HTMLElement>()
const view = shallowRef<unknown>('design')
const side = shallowRef<unknown>('add')
const sides = computed(() =>
  (['add', 'outline'] as const).map((value) => ({ value, label: t(value) })),
)

const selectedHandle = (): HTMLElement | null | undefined =>
  root.value?.querySelector('[aria-pressed=true]')
watch(focusRequests, () => selectedHandle()?.focus(), { flush: 'post' })
watch(
  selected,
  () => side.value === 'outline' && selectedHandle()?.scrollIntoView?.({ block: 'nearest' }),
  { flush: 'post' },
)

function onKeydown(event: KeyboardEvent): void {
  if (view.value !== 'preview') clipboard.onKeydown(event)
  const key = event.key?.toLowerCase()
  if (isInText(event) || !(event.ctrlKey || event.metaKey) || (key !== 'z' && key !== 'y')) return
  event.preventDefault()
  history.go(key === 'y' || event.shiftKey ? 1 : -1)
  // The focused element may have gone with the change.
  void nextTick(() => root.value?.matches(':focus-within') || focusRequests.value++)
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
      <MtConfigProvider size="small"
        ><Toolbar v-model:view="view" @copy="clipboard.copy" @paste="clipboard.paste"
      /></MtConfigProvider>
      <Preview v-if="view === 'preview'" />
      <div v-else class="mt-form-designer__panes">
        <div class="mt-form-designer__side">
          <MtRadioGroup
            v-model="side"
            type="button"
            size="small"
            :options="sides"
            :aria-label="t('sidebar')"
          />
          <Palette v-if="side === 'add'" />
          <div v-else role="group" :aria-label="t('outline')">
            <Rows :items="config.formItemList" :list="ROOT" :row="OutlineRow" />
          </div>
        </div>
        <JsonView v-if="view === 'json'" />
        <div
          v-else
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
          <DropList :list="ROOT" :items="config.formItemList" :card="Card" />
          <p :id="`${id}-keys`" class="mt-form-designer__keys">{{ t('keys') }}</p>
        </div>
        <div class="mt-form-designer__inspector" role="group" :aria-labelledby="`${id}-properties`">
          <h2 :id="`${id}-properties`">{{ t('properties') }}</h2>
          <MtConfigProvider size="small"><Inspector :key="selected" /></MtConfigProvider>
        </div>
      </div>
      <template v-if="view !== 'preview'">
        <MtAlert
          v-if="problem"
          class="mt-form-designer__problem"
          type="warning"
          :title="t('problem')"
          :description="problem"
          :closable="false"
        />
        <Notices v-else />
      </template>
    </MtFormBoundary>
    <span class="mt-hidden" aria-live="polite">{{ announcement }}</span>
  </div>
</template>
