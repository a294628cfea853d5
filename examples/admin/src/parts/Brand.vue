<script setup lang="ts">
import { Blocks } from '@lucide/vue'
import { t } from '../settings'
</script>

<template>
  <MtSpace>
    <MtIcon :icon="Blocks" :size="24" color="var(--mt-color-primary)" />
    <MtText tag="b" size="large">{{ t.app }}</MtText>
  </MtSpace>
</template>
