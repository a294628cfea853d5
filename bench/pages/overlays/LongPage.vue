<script setup lang="ts">
import { inject } from 'vue'

// Five elements a row.
const rows = inject<number>('count')! / 5
</script>

<template>
  <main>
    <p v-for="row in rows" :key="row">
      <b>Order {{ row }}</b> <span>Two oak boards</span> <a href="#">View</a> <button>Edit</button>
    </p>
  </main>
</template>
