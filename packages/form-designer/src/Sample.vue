<script setup lang="ts">
import { MtSchemaForm, type ConfigItem, type FormConfig } from '@mortise/schema-form'
import { computed } from 'vue'
import { useDesigner } from './use-designer'

const props = defineProps<{ item: ConfigItem }>()
const designer = useDesigner()

/** The item as the form will draw it, but always shown, and with no requests. As text, to compare. */
const source = computed(() => {
  const { item } = props
  const isRequiring = (rule: unknown): boolean =>
    rule === 'required' || !!(rule as ConfigItem).required
  const sample = {
    ...item,
    key: 'sample',
    visible: undefined,
    rules: undefined,
    optionsUrl: undefined,
    areaShortcut: undefined,
    options: item.optionsUrl || item.areaShortcut ? ['…'] : item.options,
    required: item.required === true || (Array.isArray(item.rules) && item.rules.some(isRequiring)),
  }
  return JSON.stringify({ ...JSON.parse(designer.look.value), formItemList: [sample] })
})
const config = computed((): FormConfig => JSON.parse(source.value))
/** A form takes a new label or hint as it is, and a new default only at its start. */
const start = computed(() =>
  JSON.stringify({ ...config.value.formItemList[0], label: 0, hint: 0, placeholder: 0 }),
)
const isSound = computed(() => !designer.read(config.value).problem)
</script>

<template>
  <div class="mt-form-designer__sample" inert>
    <MtSchemaForm
      v-if="isSound"
      :key="start"
      :config="config"
      :controls="designer.props.controls"
    />
  </div>
</template>
