<script setup lang="ts">
import { MtButton } from '@mortise/button'
import { MtFormItem } from '@mortise/form-item'
import { PlusIcon } from '@mortise/icon'
import { setPath } from '@mortise/validator/values'
import { computed, nextTick, shallowRef } from 'vue'
import type { ContainerProps, ContainerSlots } from '../context'
import { startOf, targetOf } from '../core/walk'
import { focusIn, useContainer } from './use-container'

const props = defineProps<ContainerProps>()
defineSlots<ContainerSlots>()

const { context, t, value, rules, off } = useContainer(props)
const root = shallowRef<HTMLElement>()
const target = computed(() => targetOf(props.item, context.scene().config))

async function toggle(): Promise<void> {
  const { path } = props
  if (value.value != null) context.remove(path)
  else context.change(path, () => setPath(context.model, path, startOf(target.value[0]) ?? 0))
  await nextTick()
  focusIn(root.value)
}
</script>

<template>
  <div ref="root" class="mt-schema-form__items">
    <template v-if="value != null">
      <slot :items="target" :base="path" />
      <MtButton
        v-if="item.key"
        class="mt-schema-form__remove"
        link
        type="danger"
        :disabled="off()"
        @click="toggle"
      >
        {{ t('removeNamed', { label: item.label ?? '' }) }}
      </MtButton>
    </template>
    <MtFormItem v-else :prop="path" :label="item.label" :hint="item.hint" :rules="rules">
      <MtButton
        :icon="PlusIcon"
        :disabled="off()"
        :aria-label="t('addNamed', { label: item.label ?? '' })"
        @click="toggle"
        >{{ t('add') }}</MtButton
      >
    </MtFormItem>
  </div>
</template>
