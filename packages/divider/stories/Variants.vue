<script setup lang="ts">
import { MtDivider } from '@mortise/divider'
</script>

<template>
  <MtDivider />
  <MtDivider content-position="left">Billing</MtDivider>
  <MtDivider border-style="dashed">or</MtDivider>
  <MtDivider content-position="right" border-style="dotted">Total</MtDivider>
  <p>Terms<MtDivider direction="vertical" />Privacy<MtDivider direction="vertical" />Contact</p>
</template>
