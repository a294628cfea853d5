<script setup lang="ts">
import type { Comparison, ConfigItem, Json } from '@mortise/schema-form'
import { MtSelect } from '@mortise/select'
import { computed } from 'vue'
import { useDesigner } from './use-designer'
import ValueField from './ValueField.vue'

const props = defineProps<{
  comparison: Comparison
  fields: { value: string; label: string; item: ConfigItem }[]
}>()
const emit = defineEmits<{ set: [comparison: Comparison, topic: string] }>()

const { t } = useDesigner()

const operators = computed(() =>
  Object.entries({
    eq: t('eq'),
    ne: t('ne'),
    in: t('in'),
    includes: t('includes'),
    gt: '>',
    gte: '≥',
    lt: '<',
    lte: '≤',
    empty: t('isEmpty'),
    filled: t('filled'),
  }).map(([value, label]) => ({ value, label })),
)
const other = computed(
  () => props.fields.find(({ value }) => value === props.comparison.field)?.item,
)
const needsValue = ({ op }: Comparison): boolean => op !== 'empty' && op !== 'filled'

function change(key: keyof Comparison, value: unknown): void {
  const next = { ...props.comparison, [key]: value }
  // Another field holds values of another kind.
  const kept = (key === 'field' ? [] : [next.value ?? []].flat()) as Json[]
  const isKept = key === 'value' && next.op !== 'in'
  next.value = !needsValue(next)
    ? undefined
    : next.op === 'in'
      ? kept
      : ((isKept ? next.value : kept[0]) ?? null)
  emit('set', next, key)
}
</script>

<template>
  <div class="mt-form-designer__condition">
    <MtSelect
      :model-value="comparison.field"
      :options="fields"
      :filterable="fields.length > 10"
      :aria-label="t('field')"
      @update:model-value="change('field', $event)"
    />
    <MtSelect
      :model-value="comparison.op"
      :options="operators"
      :aria-label="t('comparison')"
      @update:model-value="change('op', $event)"
    />
    <ValueField
      v-if="needsValue(comparison)"
      :of="other"
      :value="comparison.value"
      :several="comparison.op === 'in'"
      :aria-label="t('value')"
      @set="change('value', $event)"
    />
  </div>
</template>
