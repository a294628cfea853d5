<script setup lang="ts">
import { FilePlus, Package, ReceiptText } from '@lucide/vue'
import { t } from '../settings'
</script>

<template>
  <MtMenu router :aria-label="t.menu">
    <MtMenuItemGroup :title="t.catalogue">
      <MtMenuItem index="/products"><MtIcon :icon="Package" />{{ t.products }}</MtMenuItem>
    </MtMenuItemGroup>
    <MtMenuItemGroup :title="t.sales">
      <MtMenuItem index="/orders"><MtIcon :icon="ReceiptText" />{{ t.orders }}</MtMenuItem>
      <MtMenuItem index="/orders/new"><MtIcon :icon="FilePlus" />{{ t.newOrder }}</MtMenuItem>
    </MtMenuItemGroup>
  </MtMenu>
</template>
