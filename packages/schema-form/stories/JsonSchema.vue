<script setup lang="ts">
import { MtButton } from '@mortise/button'
import { MtSchemaForm } from '@mortise/schema-form'
import { fromJsonSchema } from '@mortise/schema-form/json-schema'
import { ref } from 'vue'

const text = { type: 'string' }
const { config, schema } = fromJsonSchema(
  {
    type: 'object',
    required: ['email', 'pay'],
    properties: {
      pay: {
        title: 'Payment',
        oneOf: [
          { properties: { by: { const: 'card' }, number: text }, required: ['by', 'number'] },
          { properties: { by: { const: 'invoice' }, address: text }, required: ['by'] },
        ],
      },
      email: { ...text, format: 'email' },
      startsAt: { type: ['string', 'null'], format: 'date-time' },
      tags: { type: 'array', items: text },
      labels: { type: 'object', additionalProperties: text },
    },
  },
  { ui: { '': { order: ['email', 'startsAt'] }, 'pay.address': { subtype: 'textarea' } } },
)
const record = ref({ email: 'ash@example.com', tags: ['oak'], labels: { team: 'Joinery' } })
const sent = ref('')
</script>

<template>
  <MtSchemaForm
    v-model="record"
    :config
    :schema
    class="narrow"
    @submit="sent = JSON.stringify($event)"
  >
    <MtButton type="primary" native-type="submit">Send</MtButton>
  </MtSchemaForm>
  <output>{{ sent }}</output>
</template>
