<script setup lang="ts">
import { MtButton } from '@mortise/button'
import { shallowRef } from 'vue'
import type { ContainerProps, ContainerSlots } from '../context'
import { focusIn, useContainer } from './use-container'

const props = defineProps<ContainerProps>()
defineSlots<ContainerSlots>()

const { context, t, value, off } = useContainer(props)
const root = shallowRef<HTMLElement>()

function remove(): void {
  focusIn(root.value)
  context.remove(props.path)
}
</script>

<template>
  <fieldset
    ref="root"
    class="mt-schema-form__group"
    :data-nested="(item.key !== undefined && !!item.label) || undefined"
  >
    <legend v-if="item.label" class="mt-schema-form__legend">{{ item.label }}</legend>
    <p v-if="item.hint" class="mt-schema-form__hint">{{ item.hint }}</p>
    <div class="mt-schema-form__items" :data-tuple="item.tuple || undefined">
      <slot :items="item.formItemList!" :base="path" />
    </div>
    <MtButton
      v-if="item.optional && value != null && context.scene().config.sparse"
      class="mt-schema-form__remove"
      link
      type="danger"
      :disabled="off()"
      @click="remove"
    >
      {{ t('removeNamed', { label: item.label ?? '' }) }}
    </MtButton>
  </fieldset>
</template>
