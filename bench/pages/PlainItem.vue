<script setup lang="ts">
defineProps<{ label: string; errors: Record<string, string> }>()
</script>

<template>
  <div>
    <label>{{ label }}</label>
    <slot />
    <div>{{ errors[label] }}</div>
  </div>
</template>
