<script setup lang="ts">
import { select, tree } from '@mortise/locale/texts'
import { useTexts } from '@mortise/utils'
import { ErrorGlyph } from '@mortise/utils/internal'

const t = useTexts('tree', tree)
const tSelect = useTexts('select', select)
</script>

<template>
  <!-- No <button>: by keyboard, opening the row tries again. -->
  <span class="mt-nodes__retry" data-tone="danger" role="alert" :title="t('failed')">
    <ErrorGlyph />
    <span class="mt-hidden">{{ t('failed') }}</span>
    {{ tSelect('retry') }}
  </span>
</template>
