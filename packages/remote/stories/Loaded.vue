<script setup lang="ts">
import { MtRemote } from '@mortise/remote'
import { ref } from 'vue'

// In an app, any address on your own server.
const src = new URL('./counter.js?no-inline', import.meta.url).href
const count = ref(3)
</script>

<template>
  <MtRemote v-model="count" :src>Boards</MtRemote>
  <output>The app has {{ count }}</output>
</template>
