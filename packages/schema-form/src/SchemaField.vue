<script setup lang="ts">
import { MtButton } from '@mortise/button'
import { MtFormItem } from '@mortise/form-item'
import { select as english } from '@mortise/locale/texts'
import { useTexts } from '@mortise/utils'
import { getPath } from '@mortise/validator/values'
import { computed, type VNodeChild } from 'vue'
import { useSchemaContext } from './context'
import { asWritten, hasOptions, isToggle } from './core/items'
import { rulesOf } from './core/rules'
import type { ConfigItem } from './core/types'
import { hasParent } from './core/walk'
import { renderControl } from './render-control'
import type { FieldSlotProps } from './types'
import { useOptions } from './use-options'

const props = defineProps<{
  item: ConfigItem
  path: readonly string[]
  slotName: string
  disabled: boolean
}>()

const context = useSchemaContext()
const t = useTexts('select', english)
// The parent keys this component by whether the item has options.
const source = hasOptions(props.item)
  ? useOptions(
      () => props.item,
      () => props.path,
    )
  : undefined
const state = source?.state

// Nobody can mend a disabled field, so it does not block.
const rules = computed(() =>
  props.disabled
    ? []
    : rulesOf(props.item, props.path, {
        request: context.props.request,
        sparse: context.scene().config.sparse,
      }),
)
const setValue = (value: unknown): void => context.edit(props.path, value)

/** A one-line input would join the lines of a stored text at the first key. */
let hasLines = false
/** The last text that it held, whose form a moment keeps though it was cleared in between. */
let lastText = ''

/** Called in the item's slot, so that a keystroke renders that item and nothing above it. */
function control(): VNodeChild {
  const { item, path, disabled } = props
  // In an object that is not begun, a field shows the default that it will get.
  const isUnbegun = context.scene().config.sparse && !hasParent(context.model, path)
  const field: FieldSlotProps = {
    item,
    path: path.join('.'),
    value: isUnbegun ? item.value : getPath(context.model, path),
    setValue,
    disabled,
  }
  if (typeof field.value === 'string' && field.value) lastText = field.value
  hasLines ||= typeof field.value === 'string' && /[\r\n]/.test(field.value)
  return (
    context.slots.value[props.slotName]?.({ ...field, item: asWritten(item) }) ??
    renderControl(field, source, context.props, { hasLines, lastText })
  )
}

const nodes = (): VNodeChild[] => [control()].flat()
</script>

<template>
  <MtFormItem
    :prop="path"
    :label="item.label"
    :hint="item.hint"
    :rules="rules"
    :disabled="disabled || undefined"
    :class="{ 'mt-schema-form__box': item.type === 'checkbox' && isToggle(item) }"
  >
    <component :is="node" v-for="(node, at) in nodes()" :key="at" />
    <div
      v-if="(item.optionsUrl || item.areaShortcut) && source"
      class="mt-schema-form__status"
      aria-live="polite"
      :data-tone="state === 'failed' ? 'danger' : 'info'"
    >
      <template v-if="state === 'failed'">
        {{ t('failed') }}
        <MtButton link type="primary" size="small" @click="source.retry">{{ t('retry') }}</MtButton>
      </template>
      <template v-else-if="state && item.type !== 'select'">{{ t('loading') }}</template>
    </div>
  </MtFormItem>
</template>
