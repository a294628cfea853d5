<script setup lang="ts">
import { MtInputOtp } from '@mortise/input-otp'
</script>

<template>
  <div class="stack narrow">
    <MtInputOtp size="small" aria-label="Small" />
    <MtInputOtp size="large" aria-label="Large" />
  </div>
</template>
