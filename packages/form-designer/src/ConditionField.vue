<script setup lang="ts">
import { MtButton } from '@mortise/button'
import { MtFormItem } from '@mortise/form-item'
import { PlusIcon } from '@mortise/icon'
import type { Comparison, Condition } from '@mortise/schema-form'
import { MtSelect } from '@mortise/select'
import { computed } from 'vue'
import RemoveButton from './RemoveButton.vue'
import { useDesigner } from './use-designer'
import { useOtherFields } from './use-other-fields'
import ValueField from './ValueField.vue'

const props = defineProps<{ label: string; condition: Condition }>()
const emit = defineEmits<{ set: [condition: Condition, topic?: string] }>()

const { t } = useDesigner()
const fields = useOtherFields()

const mode = computed(() => {
  const { condition } = props
  return typeof condition === 'boolean'
    ? condition
      ? 'always'
      : 'never'
    : 'any' in condition
      ? 'any'
      : 'all'
})
const modes = computed(() =>
  (['always', 'never', 'all', 'any'] as const).map((value, at) => ({
    value,
    label: t(value),
    disabled: at > 1 && !fields.value.length,
  })),
)
const parts = computed((): Condition[] => {
  const { condition } = props
  if (typeof condition === 'boolean') return []
  return 'all' in condition ? condition.all : 'any' in condition ? condition.any : [condition]
})

const operators = computed(() =>
  Object.entries({
    eq: t('eq'),
    ne: t('ne'),
    includes: t('includes'),
    gt: '>',
    gte: '≥',
    lt: '<',
    lte: '≤',
    empty: t('isEmpty'),
    filled: t('filled'),
  }).map(([value, label]) => ({ value, label })),
)

/** Other conditions, such as nested ones from an import, show as JSON and are kept. */
const isSimple = (part: Condition): part is Comparison =>
  typeof part === 'object' && 'field' in part && part.op !== 'in'
const needsValue = ({ op }: Comparison): boolean => op !== 'empty' && op !== 'filled'
const newPart = (): Comparison => ({ field: fields.value[0].value, op: 'filled' })

function set(next: Condition[], how: unknown = mode.value, topic?: string): void {
  if (how === 'always' || how === 'never') return emit('set', how === 'always')
  emit('set', how === 'any' ? { any: next } : { all: next }, topic)
}

function change(index: number, key: keyof Comparison, value: unknown): void {
  const part = { ...(parts.value[index] as Comparison), [key]: value }
  // Another field holds values of another kind.
  part.value = needsValue(part) ? (key === 'field' ? null : (part.value ?? null)) : undefined
  set(parts.value.with(index, part), mode.value, `${index} ${key}`)
}
</script>

<template>
  <div class="mt-form-designer__condition" role="group" :aria-label="label">
    <MtFormItem :label="label" :show-message="false">
      <MtSelect
        :model-value="mode"
        :options="modes"
        @update:model-value="set(parts.length || !fields.length ? parts : [newPart()], $event)"
      />
    </MtFormItem>
    <div v-for="(part, index) in parts" :key="index" class="mt-form-designer__box" role="group">
      <div class="mt-form-designer__line">
        <MtSelect
          v-if="isSimple(part)"
          :model-value="part.field"
          :options="fields"
          :aria-label="t('field')"
          @update:model-value="change(index, 'field', $event)"
        />
        <code v-else>{{ JSON.stringify(part) }}</code>
        <RemoveButton v-if="parts.length > 1" @remove="set(parts.toSpliced(index, 1))" />
      </div>
      <div v-if="isSimple(part)" class="mt-form-designer__line">
        <MtSelect
          :model-value="part.op"
          :options="operators"
          :aria-label="t('comparison')"
          @update:model-value="change(index, 'op', $event)"
        />
        <ValueField
          v-if="needsValue(part)"
          :of="fields.find(({ value }) => value === part.field)?.item"
          :value="part.value"
          :aria-label="t('value')"
          @set="change(index, 'value', $event)"
        />
      </div>
    </div>
    <MtButton
      v-if="typeof condition === 'object' && fields.length"
      :icon="PlusIcon"
      @click="set([...parts, newPart()])"
      >{{ t('addCondition') }}</MtButton
    >
  </div>
</template>
