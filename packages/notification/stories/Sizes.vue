<script setup lang="ts">
import { MtNotification } from '@mortise/notification'
</script>

<template>
  <div class="row">
    <MtNotification size="small">Small</MtNotification>
    <MtNotification size="large">Large</MtNotification>
  </div>
</template>
