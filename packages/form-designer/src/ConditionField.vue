<script setup lang="ts">
import { MtButton } from '@mortise/button'
import { MtFormItem } from '@mortise/form-item'
import { PlusIcon } from '@mortise/icon'
import type { Comparison, Condition } from '@mortise/schema-form'
import { MtSelect } from '@mortise/select'
import { computed } from 'vue'
import ComparisonField from './ComparisonField.vue'
import RemoveButton from './RemoveButton.vue'
import { useDesigner } from './use-designer'
import { useOtherFields } from './use-other-fields'

const props = defineProps<{ label: string; condition: Condition; isNested?: boolean }>()
const emit = defineEmits<{ set: [condition: Condition, topic?: string] }>()

const { t } = useDesigner()
const fields = useOtherFields()

type Mode = 'always' | 'never' | 'all' | 'any' | 'none'

function readOf(condition: Condition): { mode: Mode; parts: Condition[] } {
  if (typeof condition === 'boolean') return { mode: condition ? 'always' : 'never', parts: [] }
  if ('all' in condition) return { mode: 'all', parts: condition.all }
  if ('any' in condition) return { mode: 'any', parts: condition.any }
  if (!('not' in condition)) return { mode: 'all', parts: [condition] }
  const { not } = condition
  return { mode: 'none', parts: typeof not === 'object' && 'any' in not ? not.any : [not] }
}

const mode = computed(() => readOf(props.condition).mode)
const parts = computed(() => readOf(props.condition).parts)
const modes = computed(() =>
  (['always', 'never', 'all', 'any', 'none'] as const).map((value, at) => ({
    value,
    label: t(value),
    disabled: at > 1 && !fields.value.length,
  })),
)

const isComparison = (part: Condition): part is Comparison =>
  typeof part === 'object' && 'field' in part
const newPart = (): Comparison => ({ field: fields.value[0].value, op: 'filled' })

function set(next: Condition[], how: unknown = mode.value, topic?: string): void {
  if (how === 'always' || how === 'never') return emit('set', how === 'always')
  emit(
    'set',
    how === 'all' ? { all: next } : how === 'any' ? { any: next } : { not: { any: next } },
    topic,
  )
}

const change = (index: number, part: Condition, topic?: string): void =>
  set(parts.value.with(index, part), mode.value, topic && `${index} ${topic}`)
</script>

<template>
  <div class="mt-form-designer__condition" role="group" :aria-label="label">
    <MtFormItem :label="isNested ? undefined : label" :show-message="false">
      <MtSelect
        :model-value="mode"
        :options="modes"
        :aria-label="isNested ? label : undefined"
        @update:model-value="set(parts.length || !fields.length ? parts : [newPart()], $event)"
      />
    </MtFormItem>
    <div v-for="(part, index) in parts" :key="index" class="mt-form-designer__box" role="group">
      <div class="mt-form-designer__line" data-top>
        <ComparisonField
          v-if="isComparison(part)"
          :comparison="part"
          :fields="fields"
          @set="(next, topic) => change(index, next, topic)"
        />
        <ConditionField
          v-else
          is-nested
          :label="t('conditions')"
          :condition="part"
          @set="(next, topic) => change(index, next, topic)"
        />
        <RemoveButton v-if="parts.length > 1" @remove="set(parts.toSpliced(index, 1))" />
      </div>
    </div>
    <template v-if="typeof condition === 'object' && fields.length">
      <MtButton :icon="PlusIcon" @click="set([...parts, newPart()])">{{
        t('addCondition')
      }}</MtButton>
      <MtButton
        :icon="PlusIcon"
        @click="set([...parts, mode === 'all' ? { any: [newPart()] } : { all: [newPart()] }])"
        >{{ t('addGroup') }}</MtButton
      >
    </template>
  </div>
</template>
