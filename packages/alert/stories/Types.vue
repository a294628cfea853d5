<script setup lang="ts">
import { MtAlert } from '@mortise/alert'
</script>

<template>
  <div class="stack wide">
    <MtAlert title="Prices include tax" :closable="false" />
    <MtAlert type="success" title="Your order was placed" />
    <MtAlert type="warning" title="Only two are left" description="More arrive next month." />
    <MtAlert type="error" title="The card was declined">Try another, or pay by invoice.</MtAlert>
    <MtAlert
      type="success"
      effect="dark"
      :closable="false"
      title="Backup finished"
      description="All 214 files are safe."
    />
    <MtAlert
      type="warning"
      effect="dark"
      :closable="false"
      center
      title="The shop closes at six today"
    />
  </div>
</template>
