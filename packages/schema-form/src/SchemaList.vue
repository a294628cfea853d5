<script setup lang="ts">
import { MtButton } from '@mortise/button'
import { MtFieldArray, type FieldArray } from '@mortise/form'
import { ChevronDownIcon, CloseIcon, PlusIcon } from '@mortise/icon'
import { schemaForm as english } from '@mortise/locale/texts'
import { useTexts } from '@mortise/utils'
import { computed, nextTick, shallowRef } from 'vue'
import { useSchemaContext } from './context'
import { newRow } from './core/items'
import { rulesOf } from './core/rules'
import type { ConfigItem } from './core/types'

const props = defineProps<{ item: ConfigItem; path: readonly string[]; disabled: boolean }>()

defineSlots<{ default(props: { path: string }): unknown }>()

const context = useSchemaContext()
const t = useTexts('schemaForm', english)
const list = shallowRef<FieldArray>()
const root = shallowRef<HTMLElement>()
const rules = computed(() =>
  props.disabled ? [] : rulesOf(props.item, props.path, context.props.request),
)
const off = (also = false): true | undefined => also || props.disabled || undefined

async function add(): Promise<void> {
  list.value!.push(newRow(props.item))
  await nextTick()
  const rows = root.value?.querySelectorAll(':scope > .mt-field-array > .mt-schema-form__row')
  rows?.[rows.length - 1]?.querySelector<HTMLElement>(':enabled')?.focus()
}
</script>

<template>
  <div ref="root" class="mt-schema-form__list">
    <div v-if="item.label" class="mt-schema-form__legend">{{ item.label }}</div>
    <p v-if="item.hint" class="mt-schema-form__hint">{{ item.hint }}</p>
    <MtFieldArray
      ref="list"
      v-slot="{ fields, move, remove }"
      :prop="path"
      :label="item.label"
      :rules="rules"
    >
      <div
        v-for="row in fields"
        :key="row.key"
        class="mt-schema-form__row"
        role="group"
        :aria-label="t('row', { number: row.index + 1 })"
      >
        <div class="mt-schema-form__items"><slot :path="row.path" /></div>
        <div class="mt-schema-form__tools">
          <MtButton
            text
            size="small"
            data-by="-1"
            :icon="ChevronDownIcon"
            :aria-label="t('moveUp')"
            :disabled="off(row.index === 0)"
            @click="move(row.index, row.index - 1)"
          />
          <MtButton
            text
            size="small"
            :icon="ChevronDownIcon"
            :aria-label="t('moveDown')"
            :disabled="off(row.index === fields.length - 1)"
            @click="move(row.index, row.index + 1)"
          />
          <MtButton
            text
            size="small"
            :icon="CloseIcon"
            :aria-label="t('remove')"
            :disabled="off()"
            @click="remove(row.index)"
          />
        </div>
      </div>
      <MtButton
        :icon="PlusIcon"
        :disabled="off(fields.length >= (item.max ?? Infinity))"
        @click="add"
        >{{ item.addText ?? t('add') }}</MtButton
      >
    </MtFieldArray>
  </div>
</template>
