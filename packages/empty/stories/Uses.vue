<script setup lang="ts">
import { MtButton } from '@mortise/button'
import { MtEmpty } from '@mortise/empty'
</script>

<template>
  <MtEmpty description="You have written no invoices yet"
    ><MtButton type="primary">Write the first</MtButton></MtEmpty
  >
  <MtEmpty :image-size="64" />
</template>
