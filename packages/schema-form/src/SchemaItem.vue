<script setup lang="ts">
import { MtAlert, type AlertType } from '@mortise/alert'
import { MtDivider } from '@mortise/divider'
import { getPath } from '@mortise/validator/values'
import { computed, type VNode } from 'vue'
import { containerOf } from './containers'
import { useSchemaContext } from './context'
import { hasOptions, isControl, isDisabled, isVisible, pathOf } from './core/items'
import type { ConfigItem } from './core/types'
import { keyed } from './keyed'
import SchemaField from './SchemaField.vue'

const props = defineProps<{
  item: ConfigItem
  /** The path of the group or row around it. */
  base: readonly string[]
  /** The same, dotted and with no row numbers, which names its slot. */
  pattern: string
  disabled?: boolean
}>()

const { model, slots, edit } = useSchemaContext()
const path = computed<string[]>((previous) => {
  const next = pathOf(props.item, props.base)
  return previous?.join('\n') === next.join('\n') ? previous : next
})
const visible = computed(() => isVisible(props.item, model, path.value))
const off = computed(() => props.disabled || isDisabled(props.item, model, path.value))
const ownPattern = computed(() =>
  pathOf(props.item, props.pattern ? [props.pattern] : []).join('.'),
)
const slotName = computed(() => `field-${ownPattern.value}`)
const container = computed(() => containerOf(props.item.type))

/** A slot stands for the whole of a group or a list. */
const replacement = computed(() =>
  props.item.key && container.value ? slots.value[slotName.value] : undefined,
)

function renderReplacement(): VNode[] {
  const setValue = (value: unknown): void => edit(path.value, value)
  return replacement.value!({
    item: props.item,
    path: path.value.join('.'),
    value: getPath(model, path.value),
    setValue,
    disabled: off.value,
  })
}
</script>

<template>
  <template v-if="!visible" />
  <template v-else-if="replacement">
    <component :is="node" v-for="(node, at) in renderReplacement()" :key="at" />
  </template>
  <component
    :is="container"
    v-else-if="container"
    v-slot="inner"
    :item="item"
    :path="path"
    :disabled="off"
  >
    <SchemaItem
      v-for="[key, child] in keyed(inner.items)"
      :key="key"
      :item="child"
      :base="inner.base"
      :pattern="ownPattern"
      :disabled="off"
    />
  </component>
  <SchemaField
    v-else-if="isControl(item)"
    :key="`${hasOptions(item)}`"
    :item="item"
    :path="path"
    :slot-name="slotName"
    :disabled="off"
  />
  <MtDivider v-else-if="item.type === 'divider'" class="mt-schema-form__divider">
    <template v-if="item.label" #default>{{ item.label }}</template>
  </MtDivider>
  <MtAlert
    v-else
    class="mt-schema-form__alert"
    :type="item.subtype as AlertType"
    :title="item.label"
    :description="item.hint"
    :closable="false"
  />
</template>
