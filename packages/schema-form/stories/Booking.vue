<script setup lang="ts">
import { MtButton } from '@mortise/button'
import { MtSchemaForm, parseConfig } from '@mortise/schema-form'
import { ref } from 'vue'
import { request } from './pretend-server'
import definition from './booking.json'

const config = parseConfig(definition)
const values = ref({})
const sent = ref('')
</script>

<template>
  <MtSchemaForm
    v-model="values"
    :config
    :request
    class="wide"
    @submit="sent = JSON.stringify($event)"
  >
    <MtButton type="primary" native-type="submit">Send</MtButton>
  </MtSchemaForm>
  <output>{{ sent }}</output>
</template>
