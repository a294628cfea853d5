<script setup lang="ts">
import { reactive, ref } from 'vue'

const model = reactive({ username: '', password: '' })
const status = ref('')
</script>

<template>
  <mt-form :model label-position="top" @submit="status = `Signed in as ${$event.username}`">
    <mt-form-item prop="username" label="User name" required>
      <mt-input v-model="model.username" />
    </mt-form-item>
    <mt-form-item prop="password" label="Password" :rules="{ required: true, min: 6, max: 12 }">
      <mt-input v-model="model.password" show-password />
    </mt-form-item>
    <mt-button type="primary" native-type="submit">Sign in</mt-button>
    <p role="status">{{ status }}</p>
  </mt-form>
</template>
