<script setup lang="ts">
import type { ConfigItem } from '../core/types'

defineProps<{ item: ConfigItem }>()
</script>

<template>
  <div v-if="item.label" class="mt-schema-form__legend">{{ item.label }}</div>
  <p v-if="item.hint" class="mt-schema-form__hint">{{ item.hint }}</p>
</template>
