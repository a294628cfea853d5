<script setup lang="ts">
import { MtButton } from '@mortise/button'
import '@mortise/button/style'
import { ref } from 'vue'

const name = ref('')
const status = ref('')
</script>

<template>
  <form @submit.prevent="status = name ? `Hello, ${name}` : 'Enter your name'">
    <input v-model="name" aria-label="Name" />
    <MtButton type="primary" native-type="submit">Greet</MtButton>
    <p role="status">{{ status }}</p>
  </form>
</template>
