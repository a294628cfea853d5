<script setup lang="ts">
import { MtButton } from '@mortise/button'
</script>

<template>
  <MtButton type="primry" />
  <mt-input size="huge" />
</template>
