<script setup lang="ts">
import { select as english } from '@mortise/locale/texts'
import { useTexts } from '@mortise/utils'
import { CloseGlyph } from '@mortise/utils/internal'
import { computed } from 'vue'
import type { SelectLabel } from './types'
import type { Chosen } from './use-chosen'
import type { SelectState } from './use-select'

const { select } = defineProps<{ select: SelectState; disabled: boolean }>()

const emit = defineEmits<{ remove: [tag: Chosen] }>()

defineSlots<{ default?(props: SelectLabel): unknown }>()

const { props, chosen } = select
const t = useTexts('select', english)
const shown = computed(() => (props.collapseTags ? Number(props.maxCollapseTags) : Infinity))
const collapsed = computed(() => chosen.value.slice(shown.value).map(({ item }) => item.label))
</script>

<template>
  <span v-for="(tag, index) in chosen.slice(0, shown)" :key="index" class="mt-select__tag">
    <span class="mt-select__label">
      <slot :label="tag.item.label" :value="tag.value" :index>{{ tag.item.label }}</slot>
    </span>
    <!-- No <button>: a label around the select would press the first one. -->
    <span
      v-if="!disabled && !tag.item.disabled"
      role="button"
      class="mt-input__action"
      :aria-label="t('remove', { label: tag.item.label })"
      @click="$event.detail < 2 && emit('remove', tag)"
    >
      <CloseGlyph />
    </span>
  </span>
  <span
    v-if="collapsed.length"
    class="mt-select__tag mt-select__more"
    :title="props.collapseTagsTooltip ? collapsed.join(', ') : undefined"
    >{{ t('more', { count: collapsed.length }) }}</span
  >
</template>
