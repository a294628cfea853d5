<script setup lang="ts">
import { MtAvatar } from '@mortise/avatar'
import { MtAside, MtContainer, MtFooter, MtHeader, MtMain } from '@mortise/container'
</script>

<template>
  <MtContainer class="page">
    <MtHeader class="bar" height="3.5rem"
      ><strong>Back office</strong><MtAvatar size="small" alt="Ash Outlet"
    /></MtHeader>
    <MtContainer>
      <MtAside width="min(11rem, 35%)"
        ><p>Orders</p>
        <p>Customers</p>
        <p>Reports</p></MtAside
      >
      <MtMain tabindex="0"
        ><p v-for="number in 12" :key="number">Order {{ 1030 + number }} was sent.</p></MtMain
      >
    </MtContainer>
    <MtFooter class="bar" height="2.5rem">12 orders today</MtFooter>
  </MtContainer>
</template>

<style scoped>
.page {
  block-size: 16rem;
  overflow: hidden;
  border: 1px solid var(--mt-color-divider);
  border-radius: var(--mt-radius-lg);
}

.bar {
  display: flex;
  align-items: center;
  justify-content: space-between;
  box-shadow: 0 0 0 1px var(--mt-color-divider);
  z-index: 1;
}

aside {
  padding: var(--mt-space-4);
  background: var(--mt-color-fill);
}

p {
  margin-block: 0 var(--mt-space-2);
}
</style>
