<script setup lang="ts">
import { MtDrawer } from '@mortise/drawer'
</script>

<template>
  <div class="row">
    <MtDrawer size="small">Small</MtDrawer>
    <MtDrawer size="large">Large</MtDrawer>
  </div>
</template>
