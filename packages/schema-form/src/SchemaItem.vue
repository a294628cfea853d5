<script setup lang="ts">
import { MtAlert, type AlertType } from '@mortise/alert'
import { MtDivider } from '@mortise/divider'
import { getPath, splitPath } from '@mortise/validator/values'
import { computed, type DirectiveBinding, type VNode } from 'vue'
import { useSchemaContext } from './context'
import { hasOptions, holdsValue, isDisabled, isVisible, pathOf } from './core/items'
import type { ConfigItem } from './core/types'
import { keyed } from './keyed'
import SchemaField from './SchemaField.vue'
import SchemaList from './SchemaList.vue'

const props = defineProps<{
  item: ConfigItem
  /** The dotted path of the group or row around it. */
  base: string
  /** The same with no row numbers, which names its slot. */
  pattern: string
  disabled?: boolean
}>()

const { model, slots, edit } = useSchemaContext()
const path = computed(() => pathOf(props.item, splitPath(props.base)))
const visible = computed(() => isVisible(props.item, model, path.value))
const off = computed(() => props.disabled || isDisabled(props.item, model, path.value))

const inside = computed(() => ({
  base: path.value.join('.'),
  pattern: pathOf(props.item, splitPath(props.pattern)).join('.'),
  disabled: off.value,
}))
const slotName = computed(() => `field-${inside.value.pattern}`)

/** A slot stands for the whole of a group or a list. */
const replacement = computed(() => {
  const { key, type } = props.item
  return key && (type === 'group' || type === 'list') ? slots.value[slotName.value] : undefined
})

function renderReplacement(): VNode[] {
  const setValue = (value: unknown): void => edit(path.value, value)
  return replacement.value!({
    item: props.item,
    path: inside.value.base,
    value: getPath(model, path.value),
    setValue,
    disabled: off.value,
  })
}

// From script, since a Content Security Policy may refuse a `style` attribute in server HTML.
const vSpan = (element: HTMLElement, { value }: DirectiveBinding<number | undefined>): void => {
  element.style.flexGrow = `${value ?? ''}`
}
</script>

<template>
  <template v-if="!visible" />
  <template v-else-if="replacement">
    <component :is="node" v-for="(node, at) in renderReplacement()" :key="at" />
  </template>
  <SchemaList
    v-else-if="item.type === 'list'"
    v-slot="{ path: row }"
    :item="item"
    :path="path"
    :disabled="off"
  >
    <SchemaItem
      v-for="[key, child] in keyed(item.formItemList)"
      :key="key"
      :item="child"
      :base="row"
      :pattern="inside.pattern"
      :disabled="off"
    />
  </SchemaList>
  <SchemaField
    v-else-if="holdsValue(item)"
    :key="`${hasOptions(item)}`"
    :item="item"
    :path="path"
    :slot-name="slotName"
    :disabled="off"
  />
  <fieldset v-else-if="item.type === 'group'" class="mt-schema-form__group">
    <legend v-if="item.label" class="mt-schema-form__legend">{{ item.label }}</legend>
    <p v-if="item.hint" class="mt-schema-form__hint">{{ item.hint }}</p>
    <div class="mt-schema-form__items">
      <SchemaItem
        v-for="[key, child] in keyed(item.formItemList)"
        :key="key"
        :item="child"
        v-bind="inside"
      />
    </div>
  </fieldset>
  <div v-else-if="item.type === 'columns'" class="mt-schema-form__columns">
    <div
      v-for="(column, at) in item.columns"
      :key="at"
      v-span="column.span"
      class="mt-schema-form__items"
    >
      <SchemaItem
        v-for="[key, child] in keyed(column.formItemList)"
        :key="key"
        :item="child"
        v-bind="inside"
      />
    </div>
  </div>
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
