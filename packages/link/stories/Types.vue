<script setup lang="ts">
import { Download, ExternalLink } from '@lucide/vue'
import { MtLink } from '@mortise/link'
import { ref } from 'vue'

const sent = ref('')
</script>

<template>
  <div class="stack wide">
    <div class="row" style="gap: 1rem">
      <MtLink href="#orders">All orders</MtLink>
      <MtLink href="#invoice" type="primary" :icon="Download">Invoice</MtLink>
      <MtLink href="#paid" type="success">Paid</MtLink>
      <MtLink href="#due" type="warning">Due soon</MtLink>
      <MtLink href="#overdue" type="danger">Overdue</MtLink>
      <MtLink href="#archive" type="info">Archive</MtLink>
      <MtLink href="#refunds" type="primary" disabled>Refunds</MtLink>
      <MtLink type="primary" @click="sent = 'The receipt was sent again.'">Send the receipt</MtLink>
    </div>
    <div>
      By ordering you accept our
      <MtLink href="#terms" target="_blank" type="primary" underline="always"
        >terms of sale and delivery<template #icon><ExternalLink /></template></MtLink
      >.
    </div>
  </div>
  <output>{{ sent }}</output>
</template>
