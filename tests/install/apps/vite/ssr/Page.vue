<script setup lang="ts">
import { onMounted, onServerPrefetch, ref } from 'vue'
import App from './App.vue'

// Holds the request between the making of its app and its render, while another one starts.
onServerPrefetch(() => new Promise((resolve) => setTimeout(resolve, 200)))

const hydrated = ref(false)
onMounted(() => (hydrated.value = true))
</script>

<template>
  <main :data-hydrated="hydrated">
    <mt-steps :count="3" :active="1" active-color="teal" />
    <App label-width="120" label-position="left" />
    <mt-divider border-style="dashed">Notes</mt-divider>
    <mt-input type="textarea" :autosize="{ maxRows: 3 }" aria-label="Notes" />
  </main>
</template>
