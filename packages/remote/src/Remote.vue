<script setup lang="ts">
import { MtAlert } from '@mortise/alert'
import { MtButton } from '@mortise/button'
import { select, tree } from '@mortise/locale/texts'
import { useTexts } from '@mortise/utils'
import { mergeProps, shallowRef, type ComponentPublicInstance } from 'vue'
import type { RemoteProps } from './types'
import { useRemote } from './use-remote'
import { useSheets } from './use-sheets'

defineOptions({ name: 'MtRemote', inheritAttrs: false })

const props = defineProps<RemoteProps>()

const emit = defineEmits<{
  /** The component has been loaded. */
  loaded: []
  /** It could not be loaded. The error says why. */
  loadError: [error: Error]
}>()

const slots = defineSlots<{
  /** Shows while it loads. */
  loading?(): unknown
  /** Shows when it could not be loaded. */
  error?(scope: { error: Error; retry: () => void }): unknown
  /** Any other goes to the component. */
  [name: string]: { slot(scope: Record<string, unknown>): unknown }['slot'] | undefined
}>()

const [t, tOfTrees] = [useTexts('select', select), useTexts('tree', tree)]
const component = shallowRef<ComponentPublicInstance>()
const { loaded, error, retry } = useRemote(props, {
  onLoaded: () => emit('loaded'),
  onFailed: (problem) => emit('loadError', problem),
})
useSheets(
  () => loaded.value?.sheets() ?? [],
  () => component.value?.$el ?? component.value,
)

const passedSlots = (): string[] =>
  Object.keys(slots).filter((name) => !['loading', 'error'].includes(name))

defineExpose({ component, retry })
</script>

<template>
  <component
    :is="loaded.component"
    v-if="loaded"
    ref="component"
    v-bind="mergeProps($attrs, props.props ?? {})"
  >
    <template v-for="name in passedSlots()" #[name]="scope"
      ><slot :name v-bind="scope ?? {}"
    /></template>
  </component>
  <slot v-else-if="error" name="error" :error :retry>
    <MtAlert class="mt-remote" type="error" :title="tOfTrees('failed')" :closable="false">
      <MtButton size="small" @click="retry">{{ t('retry') }}</MtButton>
    </MtAlert>
  </slot>
  <slot v-else name="loading">
    <div class="mt-remote mt-remote__loading" role="status">{{ t('loading') }}</div>
  </slot>
</template>
