<script setup lang="ts" generic="Row = unknown">
import { toRef } from 'vue'
import type { FieldArray, FieldArrayProps } from './types'
import { useList } from './use-field-array'

defineOptions({ name: 'MtFieldArray' })

const props = defineProps<FieldArrayProps>()

defineSlots<{
  /** The rows and their buttons. */
  default?(
    list: Pick<FieldArray<Row>, 'fields' | 'push' | 'insert' | 'remove' | 'move' | 'swap'>,
  ): unknown
}>()

const list = useList('MtFieldArray', () => props.prop, {
  label: () => props.label,
  rules: toRef(() => props.rules),
}) as FieldArray<Row>

const { push, insert, remove, move, swap } = list
const changes = { push, insert, remove, move, swap }

defineExpose(list)
</script>

<template>
  <div
    :id="list.attrs.id"
    class="mt-field-array"
    role="group"
    tabindex="-1"
    :aria-label="label"
    :aria-describedby="list.attrs['aria-describedby']"
  >
    <slot :fields="list.fields" v-bind="changes" />
    <div
      :id="list.messageId"
      class="mt-field-array__message"
      aria-live="polite"
      :data-tone="list.warning ? 'warning' : 'danger'"
    >
      {{ list.error ?? list.warning }}
    </div>
  </div>
</template>
