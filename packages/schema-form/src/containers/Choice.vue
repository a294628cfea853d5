<script setup lang="ts">
import { MtFormItem } from '@mortise/form-item'
import { MtSelect } from '@mortise/select'
import { isRecord, setPath } from '@mortise/validator/values'
import { computed, onScopeDispose, shallowRef, watch } from 'vue'
import type { Choice, ContainerProps, ContainerSlots } from '../context'
import { copy, isEqual } from '../core/data'
import { isControl } from '../core/items'
import { guessBranch } from '../core/walk'
import { useContainer } from './use-container'

const props = defineProps<ContainerProps>()
defineSlots<ContainerSlots>()

const { context, t, value, rules, off } = useContainer(props)
const guess = (): number => guessBranch(props.item, value.value, context.scene().fits)
// An empty branch has no value to tell it by, so the choice is kept here.
const index = shallowRef(guess())
const branch = computed(() => props.item.branches![index.value])

const choice: Choice = {
  get item() {
    return props.item
  },
  get path() {
    return props.path
  },
  get index() {
    return index.value
  },
}
context.choices.add(choice)
onScopeDispose(() => context.choices.delete(choice))

watch(
  () => copy(value.value),
  (now, before) => {
    const isGone = props.item.discriminator && now == null
    if (isGone || (!context.isEditing() && !isEqual(now, before))) index.value = guess()
  },
  { flush: 'post' },
)

const options = computed(() => {
  const labels = props.item.branches!.map(({ label, kind = 'object' }) => label ?? t(kind))
  const isShared = (label: string): boolean => labels.indexOf(label) !== labels.lastIndexOf(label)
  return labels.map((label, value) => ({
    value,
    label: isShared(label) ? `${label} ${value + 1}` : label,
  }))
})

/** Each branch is one control, which stands beside the chooser. */
const isCompact = computed(() =>
  props.item.branches!.every(
    ({ formItemList: [first, second] }) => first?.key === '' && isControl(first) && !second,
  ),
)
const ownPath = computed(() =>
  props.item.discriminator ? [...props.path, `${props.item.discriminator}`] : undefined,
)

function choose(next: unknown): void {
  const { item, path } = props
  if (typeof next !== 'number') return context.remove(path)
  context.change(ownPath.value ?? path, () => {
    index.value = next
    const { kind = 'object', constant, formItemList } = item.branches![next]
    if (ownPath.value) setPath(context.model, ownPath.value, copy(constant))
    else if (kind === 'object' && !formItemList.length && !isRecord(value.value))
      setPath(context.model, path, {})
  })
}
</script>

<template>
  <fieldset
    class="mt-schema-form__group"
    :data-nested="(!isCompact && !!item.label) || undefined"
    :data-compact="isCompact || undefined"
  >
    <legend v-if="item.label" :class="isCompact ? 'mt-hidden' : 'mt-schema-form__legend'">
      {{ item.label }}
    </legend>
    <p v-if="item.hint && !isCompact" class="mt-schema-form__hint">{{ item.hint }}</p>
    <div class="mt-schema-form__items">
      <MtFormItem
        class="mt-schema-form__chooser"
        :prop="ownPath"
        :label="(item.discriminatorLabel as string | undefined) ?? t('kind')"
        :rules="ownPath && rules"
      >
        <MtSelect
          :model-value="branch ? index : null"
          :options="options"
          :clearable="!!(ownPath && item.key && !item.required)"
          :disabled="off()"
          @update:model-value="choose"
        />
      </MtFormItem>
      <slot v-if="branch" :items="branch.formItemList" :base="path" />
    </div>
  </fieldset>
</template>
