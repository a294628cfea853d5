<script setup lang="ts">
import { MtBreadcrumb } from '@mortise/breadcrumb'
</script>

<template>
  <div class="row">
    <MtBreadcrumb size="small">Small</MtBreadcrumb>
    <MtBreadcrumb size="large">Large</MtBreadcrumb>
  </div>
</template>
