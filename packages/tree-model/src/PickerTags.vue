<script setup lang="ts">
import { select as english } from '@mortise/locale/texts'
import { useTexts } from '@mortise/utils'
import { CloseGlyph } from '@mortise/utils/internal'
import { computed } from 'vue'
import type { Chosen, Picker } from './use-picker'

const { picker } = defineProps<{ picker: Picker; isLocked: boolean }>()

const emit = defineEmits<{ remove: [tag: Chosen] }>()

/** One tick can choose thousands. */
const MAX_TAGS = 100

const { props, chosen } = picker
const t = useTexts('select', english)
const shown = computed(() => (props.collapseTags ? Number(props.maxCollapseTags ?? 1) : MAX_TAGS))
const collapsed = computed(() => chosen.value.slice(shown.value).map(({ label }) => label))
</script>

<template>
  <span v-for="(tag, index) in chosen.slice(0, shown)" :key="index" class="mt-tree-field__tag">
    <span class="mt-tree-field__label">{{ tag.label }}</span>
    <!-- No <button>: a label around the field would press the first one. -->
    <span
      v-if="!isLocked && !tag.node?.disabled"
      role="button"
      class="mt-input__action"
      :aria-label="t('remove', { label: tag.label })"
      @click="$event.detail < 2 && emit('remove', tag)"
    >
      <CloseGlyph />
    </span>
  </span>
  <span
    v-if="collapsed.length"
    class="mt-tree-field__tag mt-tree-field__more"
    :title="props.collapseTagsTooltip ? collapsed.join(', ') : undefined"
    >{{ t('more', { count: collapsed.length }) }}</span
  >
</template>
