<script setup lang="ts">
import { MtButton } from '@mortise/button'
import { MtForm } from '@mortise/form'
import { MtFormItem } from '@mortise/form-item'
import { MtInput } from '@mortise/input'
import { reactive, ref } from 'vue'

const model = reactive({ username: '', password: '' })
const rules = {
  username: { required: true },
  password: { required: true, min: 6, max: 12 },
}
const status = ref('')

async function signIn(values: typeof model) {
  await new Promise((resolve) => setTimeout(resolve, 500)) // your request
  status.value = `Signed in as ${values.username}`
}
</script>

<template>
  <MtForm :model :rules label-position="top" style="max-width: 22rem" @submit="signIn">
    <MtFormItem prop="username" label="User name">
      <MtInput v-model="model.username" autocomplete="username" />
    </MtFormItem>
    <MtFormItem prop="password" label="Password">
      <MtInput v-model="model.password" show-password autocomplete="current-password" />
    </MtFormItem>
    <MtButton type="primary" native-type="submit">Sign in</MtButton>
    <p role="status">{{ status }}</p>
  </MtForm>
</template>
