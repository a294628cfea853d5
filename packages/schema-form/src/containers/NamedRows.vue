<script setup lang="ts">
import { MtButton } from '@mortise/button'
import { MtFormItem } from '@mortise/form-item'
import { CloseIcon, PlusIcon } from '@mortise/icon'
import type { Values } from '@mortise/validator'
import { isRecord, setPath } from '@mortise/validator/values'
import { computed, nextTick, ref, shallowRef, watch } from 'vue'
import type { ContainerProps, ContainerSlots } from '../context'
import { isControl } from '../core/items'
import { isNameOf, namesOf, newRow } from '../core/walk'
import Heading from './Heading.vue'
import NameBox from './NameBox.vue'
import { focusIn, useContainer } from './use-container'

const props = defineProps<ContainerProps>()
defineSlots<ContainerSlots>()

const { context, t, value, off } = useContainer(props)
const root = shallowRef<HTMLElement>()

/** A new row has no name, and so no value, until one is typed. */
const rows = ref<{ id: number; name?: string }[]>([])
let lastId = 0

watch(
  () => namesOf(props.item, value.value),
  (names) => {
    const kept = rows.value.filter(({ name }) => name === undefined || names.includes(name))
    const added = names.filter((name) => !kept.some((row) => row.name === name))
    rows.value = [...kept, ...added.map((name) => ({ id: ++lastId, name }))]
  },
  { immediate: true },
)

watch(context.loads, () => (rows.value = rows.value.filter(({ name }) => name !== undefined)))

const isCompact = computed(() => {
  const [first] = props.item.formItemList!
  return first?.key === '' && isControl(first)
})
const isFree = (name: string): boolean =>
  isNameOf(props.item, name) && !Object.keys(value.value ?? {}).includes(name)

function rename(row: { name?: string }, name: string): void {
  const { item, path } = props
  context.changeRows(path, () => {
    if (!isRecord(value.value)) setPath(context.model, path, {})
    const map = value.value as Values
    const entries = Object.entries(map).filter(([key]) => key !== '__proto__')
    const from = entries.findIndex(([key]) => key === row.name)
    // Those after it are written again, so that it keeps its place.
    const moved =
      from < 0 ? [['', newRow(item, context.scene().config)] as const] : entries.slice(from)
    if (from >= 0) for (const [key] of moved) delete map[key]
    moved.forEach(([key, each], at) => (map[at ? key : name] = each))
    row.name = name
  })
}

async function add(): Promise<void> {
  rows.value.push({ id: ++lastId })
  await nextTick()
  focusIn([...root.value!.querySelectorAll(':scope > .mt-schema-form__row')].at(-1))
}

function remove(index: number, { detail }: MouseEvent): void {
  // By the second click of a double click, this button stands for the next row.
  if (detail > 1) return
  const [{ name }] = rows.value.splice(index, 1)
  if (name !== undefined) context.changeRows(props.path, () => delete (value.value as Values)[name])
  void nextTick(() => root.value?.querySelector<HTMLElement>(':scope > button')?.focus())
}
</script>

<template>
  <div
    ref="root"
    class="mt-schema-form__list mt-schema-form__map"
    role="group"
    :aria-label="item.label"
    :data-compact="isCompact || undefined"
  >
    <Heading :item="item" />
    <div
      v-for="(row, index) in rows"
      :key="row.id"
      class="mt-schema-form__row"
      role="group"
      :aria-label="row.name ?? t('row', { number: index + 1 })"
    >
      <div class="mt-schema-form__items" :data-bare="isCompact || undefined">
        <MtFormItem :label="t('name')" :disabled="off()">
          <NameBox :name="row.name" :is-free="isFree" @rename="rename(row, $event)" />
        </MtFormItem>
        <slot
          v-if="row.name !== undefined"
          :items="item.formItemList!"
          :base="[...path, row.name]"
        />
      </div>
      <div class="mt-schema-form__tools">
        <MtButton
          text
          size="small"
          :icon="CloseIcon"
          :aria-label="t('remove')"
          :disabled="off()"
          @click="remove(index, $event)"
        />
      </div>
    </div>
    <MtButton
      :icon="PlusIcon"
      :disabled="off(rows.length >= (item.max ?? Infinity))"
      @click="add"
      >{{ item.addText ?? t(item.label ? 'add' : 'addEntry') }}</MtButton
    >
  </div>
</template>
