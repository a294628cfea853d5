<script setup lang="ts">
import { MtTabPane, MtTabs } from '@mortise/tabs'
import type { ContainerProps, ContainerSlots } from '../context'

defineProps<ContainerProps>()
defineSlots<ContainerSlots>()
</script>

<template>
  <MtTabs :aria-label="item.label">
    <MtTabPane v-for="(pane, at) in item.panes" :key="at" :label="pane.label || `${at + 1}`">
      <p v-if="pane.hint" class="mt-schema-form__hint">{{ pane.hint }}</p>
      <div class="mt-schema-form__items"><slot :items="pane.formItemList" :base="path" /></div>
    </MtTabPane>
  </MtTabs>
</template>
