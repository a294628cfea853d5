<script setup lang="ts">
import { MtCol, MtRow } from '@mortise/row'
</script>

<template>
  <div class="stack">
    <MtRow :gutter="16" style="row-gap: 1rem">
      <MtCol
        v-for="name in ['Orders', 'Returns', 'Visitors', 'Revenue']"
        :key="name"
        :xs="12"
        :sm="8"
        :md="6"
        ><p>{{ name }}</p></MtCol
      >
    </MtRow>
    <MtRow :gutter="16">
      <MtCol :span="16"
        ><MtRow
          ><MtCol :span="12"><p>Nested</p></MtCol><MtCol :span="12"><p>No gutter</p></MtCol></MtRow
        ></MtCol
      >
      <MtCol :span="8"><p>Summary</p></MtCol>
    </MtRow>
    <MtRow :gutter="16"
      ><MtCol :span="12" :offset="6" :xs="{ span: 24, offset: 0 }"><p>Offset</p></MtCol></MtRow
    >
    <MtRow justify="space-between" align="middle">
      <MtCol :span="1.5"
        ><p>As wide as<br />its text</p></MtCol
      >
      <MtCol :span="6" :xs="0"><p>Not on phones</p></MtCol>
      <MtCol :span="6"><p>Last</p></MtCol>
    </MtRow>
  </div>
</template>

<style scoped>
p {
  margin: 0;
  padding: var(--mt-space-2);
  border: 1px solid var(--mt-color-divider);
  border-radius: var(--mt-radius-md);
  background: var(--mt-color-fill);
  text-align: center;
}
</style>
