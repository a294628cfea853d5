<script setup lang="ts">
import type { Component } from 'vue'

defineProps<{ icon?: Component | string; text?: string }>()
</script>

<template>
  <span class="mt-switch__prompt" aria-hidden="true">
    <component :is="icon" v-if="icon" />
    <template v-else>{{ text }}</template>
  </span>
</template>
