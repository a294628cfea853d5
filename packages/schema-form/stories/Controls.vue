<script setup lang="ts">
import { MtButton } from '@mortise/button'
import { MtSchemaForm, type FormConfig } from '@mortise/schema-form'
import { ref } from 'vue'
import controls from './controls.json'

const config = controls as FormConfig
const lists = {
  places: async () => [
    { value: 'ie', label: 'Ireland', children: [{ value: 'cork', label: 'Cork' }] },
  ],
}
const sent = ref('')
</script>

<template>
  <MtSchemaForm :config :lists class="wide" @submit="sent = JSON.stringify($event)">
    <MtButton type="primary" native-type="submit">Send</MtButton>
  </MtSchemaForm>
  <output>{{ sent }}</output>
</template>
