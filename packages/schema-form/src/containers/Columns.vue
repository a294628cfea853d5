<script setup lang="ts">
import type { DirectiveBinding } from 'vue'
import type { ContainerProps, ContainerSlots } from '../context'

defineProps<ContainerProps>()
defineSlots<ContainerSlots>()

// From script, since a Content Security Policy may refuse a `style` attribute in server HTML.
const vSpan = (element: HTMLElement, { value }: DirectiveBinding<number | undefined>): void => {
  element.style.flexGrow = `${value ?? ''}`
}
</script>

<template>
  <div class="mt-schema-form__columns">
    <div
      v-for="(column, at) in item.columns"
      :key="at"
      v-span="column.span"
      class="mt-schema-form__items"
    >
      <slot :items="column.formItemList" :base="path" />
    </div>
  </div>
</template>
