<script setup lang="ts">
import { loading as english } from '@mortise/locale/texts'
import { useTexts } from '@mortise/utils'
import { SpinnerGlyph } from '@mortise/utils/internal'

defineProps<{ text?: string }>()

const t = useTexts('loading', english)
</script>

<template>
  <div class="mt-loading__spinner" role="status" data-tone="primary">
    <SpinnerGlyph />
    <span :class="text ? 'mt-loading__text' : 'mt-hidden'">{{ text || t('text') }}</span>
  </div>
</template>
