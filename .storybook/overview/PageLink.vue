<script setup lang="ts">
import { follow } from '../contents'

defineProps<{ href: string }>()
</script>

<template>
  <a :href target="_top" @click="follow($event, href)"><slot /></a>
</template>
