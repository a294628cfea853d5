<script setup lang="ts">
import type { ConfigItem } from './core/types'
import { keyed } from './keyed'
import SchemaItem from './SchemaItem.vue'

// A component of its own, so that new values for the form do not go through every item.
defineProps<{ items: readonly ConfigItem[] }>()

const TOP: readonly string[] = []
</script>

<template>
  <SchemaItem v-for="[key, item] in keyed(items)" :key="key" :item="item" :base="TOP" pattern="" />
</template>
