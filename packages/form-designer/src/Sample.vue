<script setup lang="ts">
import { MtSchemaForm, type ConfigItem, type FormConfig } from '@mortise/schema-form'
import { computed } from 'vue'
import { useDesigner } from './use-designer'

const props = defineProps<{ item: ConfigItem }>()
const designer = useDesigner()

/** The item as the form will draw it, but always shown, and with no requests. As text, to compare. */
const source = computed(() => {
  const { item } = props
  const { labelPosition, labelWidth, labelSuffix, size, hideRequiredAsterisk } =
    designer.config.value
  const isRequiring = (rule: unknown): boolean =>
    rule === 'required' || !!(rule as ConfigItem).required
  const sample = {
    ...item,
    key: 'sample',
    visible: undefined,
    rules: undefined,
    optionsUrl: undefined,
    options: item.optionsUrl ? ['…'] : item.options,
    required: item.required === true || (Array.isArray(item.rules) && item.rules.some(isRequiring)),
  }
  return JSON.stringify({
    labelPosition,
    labelWidth,
    labelSuffix,
    size,
    hideRequiredAsterisk,
    formItemList: [sample],
  })
})
const config = computed((): FormConfig => JSON.parse(source.value))
const isSound = computed(() => !designer.problemOf(config.value))
</script>

<template>
  <div class="mt-form-designer__sample" inert>
    <MtSchemaForm
      v-if="isSound"
      :key="source"
      :config="config"
      :controls="designer.props.controls"
    />
  </div>
</template>
