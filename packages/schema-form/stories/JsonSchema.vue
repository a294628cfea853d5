<script setup lang="ts">
import { MtButton } from '@mortise/button'
import { MtErrorSummary } from '@mortise/form'
import { MtSchemaForm } from '@mortise/schema-form'
import { fromJsonSchema } from '@mortise/schema-form/json-schema'
import { ref } from 'vue'

const { config, schema, unsupported } = fromJsonSchema({
  type: 'object',
  required: ['email', 'plan'],
  properties: {
    email: { type: 'string', format: 'email' },
    plan: {
      default: 'solo',
      oneOf: [
        { const: 'solo', title: 'Solo' },
        { const: 'team', title: 'Team' },
      ],
    },
    startsAt: { type: ['string', 'null'], format: 'date-time' },
    extras: { type: 'object', additionalProperties: { type: 'string' } },
  },
  if: { properties: { plan: { const: 'team' } } },
  then: { required: ['seats'], properties: { seats: { type: 'integer', minimum: 2 } } },
})
const sent = ref('')
</script>

<template>
  <MtSchemaForm :config :schema class="narrow" @submit="sent = JSON.stringify($event)">
    <template #header><MtErrorSummary /></template>
    <MtButton type="primary" native-type="submit">Send</MtButton>
  </MtSchemaForm>
  <output>{{ sent }}</output>
  <p v-for="{ path, reason } in unsupported" :key="path">Not drawn: {{ reason }}.</p>
</template>
