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

/** A change of rows may take away the button that had focus. */
async function focusIn(index: number, selector: string): Promise<void> {
  await nextTick()
  const own = root.value!.querySelector('.mt-field-array')!
  const row = own.querySelectorAll(':scope > .mt-schema-form__row')[index]
  const target =
    row?.querySelector(selector) ??
    row?.querySelector(':enabled') ??
    own.querySelector(':scope > button')
  ;(target as HTMLElement | null)?.focus()
}

function add(): void {
  list.value!.push(newRow(props.item))
  void focusIn(list.value!.fields.length - 1, ':enabled')
}

function move(from: number, by: number): void {
  list.value!.move(from, from + by)
  void focusIn(from + by, `:scope > * > [data-by='${by}']:enabled`)
}

function remove(index: number): void {
  list.value!.remove(index)
  void focusIn(index, ':enabled')
}
</script>

<template>
  <div ref="root" class="mt-schema-form__list">
    <div v-if="item.label" class="mt-schema-form__legend">{{ item.label }}</div>
    <p v-if="item.hint" class="mt-schema-form__hint">{{ item.hint }}</p>
    <MtFieldArray ref="list" v-slot="{ fields }" :prop="path" :label="item.label" :rules="rules">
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
            @click="move(row.index, -1)"
          />
          <MtButton
            text
            size="small"
            data-by="1"
            :icon="ChevronDownIcon"
            :aria-label="t('moveDown')"
            :disabled="off(row.index === fields.length - 1)"
            @click="move(row.index, 1)"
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
