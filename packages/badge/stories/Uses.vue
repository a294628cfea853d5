<script setup lang="ts">
import { MtAvatar } from '@mortise/avatar'
import { MtBadge } from '@mortise/badge'
import { MtButton } from '@mortise/button'
</script>

<template>
  <div class="row" style="gap: 1.5rem 2rem">
    <MtBadge :value="3"><MtButton>Inbox</MtButton></MtBadge>
    <MtBadge :value="240" type="primary"><MtButton>Orders</MtButton></MtBadge>
    <MtBadge value="New" type="warning"><MtButton>Reports</MtButton></MtBadge>
    <MtBadge is-dot value="Online" type="success"
      ><MtAvatar shape="square" alt="Ash Outlet">AO</MtAvatar></MtBadge
    >
    <span>Drafts <MtBadge :value="12" type="info" /></span>
  </div>
</template>
