<script setup lang="ts">
import { MtAvatar } from '@mortise/avatar'
import { MtAside, MtContainer, MtFooter, MtHeader, MtMain } from '@mortise/container'
import { MtSpace } from '@mortise/space'
</script>

<template>
  <MtContainer class="page">
    <MtHeader border height="3.5rem">
      <MtSpace block justify="space-between">
        <strong>Back office</strong>
        <MtAvatar size="small" alt="Ash Outlet" />
      </MtSpace>
    </MtHeader>
    <MtContainer>
      <MtAside border width="min(11rem, 35%)"
        ><p>Orders</p>
        <p>Customers</p>
        <p>Reports</p></MtAside
      >
      <MtMain tabindex="0"
        ><p v-for="number in 12" :key="number">Order {{ 1030 + number }} was sent.</p></MtMain
      >
    </MtContainer>
    <MtFooter border height="2.5rem"><MtSpace block>12 orders today</MtSpace></MtFooter>
  </MtContainer>
</template>

<style scoped>
.page {
  block-size: 16rem;
  overflow: hidden;
  border: 1px solid var(--mt-color-divider);
  border-radius: var(--mt-radius-lg);
}

aside {
  padding: var(--mt-space-4);
  background: var(--mt-color-fill);
}

p {
  margin-block: 0 var(--mt-space-2);
}
</style>
