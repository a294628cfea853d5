<script setup lang="ts">
import { useField, useForm } from '@mortise/form'
import { ref } from 'vue'

const sent = ref('')
const form = useForm({
  initialValues: { email: '' },
  rules: { email: ['required', 'email'] },
  onSubmit: ({ email }) => (sent.value = `Subscribed ${email}`),
})
const email = useField('email', { form, label: 'Email' })
</script>

<template>
  <form novalidate @submit.prevent="form.submit()">
    <div class="row">
      <label :for="email.attrs.id">Email</label>
      <input v-model="email.value" v-bind="email.attrs" />
      <button>Subscribe</button>
    </div>
    <p :id="email.messageId" aria-live="polite">{{ email.error }}</p>
    <p>valid: {{ form.valid }}, dirty: {{ form.dirty }}, touched: {{ form.touched }}</p>
  </form>
  <output>{{ sent }}</output>
</template>
