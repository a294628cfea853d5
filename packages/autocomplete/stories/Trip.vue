<script setup lang="ts">
import { MtAutocomplete } from '@mortise/autocomplete'
import { MtForm } from '@mortise/form'
import { MtFormItem } from '@mortise/form-item'
import { reactive } from 'vue'

const airports = [
  { name: 'Amsterdam Schiphol', code: 'AMS' },
  { name: 'Lisbon', code: 'LIS' },
  { name: 'London Gatwick', code: 'LGW' },
  { name: 'London Heathrow', code: 'LHR' },
  { name: 'Shanghai Pudong', code: 'PVG' },
]
const purposes = ['Conference', 'Customer visit', 'Trade fair', 'Training']
const model = reactive({ airport: '', purpose: '' })

// Stands in for your server.
async function search(query: string, callback: (found: typeof airports) => void) {
  await new Promise((resolve) => setTimeout(resolve, 150))
  if (query.includes('!')) throw new Error('The search failed')
  const wanted = query.toLowerCase()
  callback(airports.filter(({ name, code }) => `${name} ${code}`.toLowerCase().includes(wanted)))
}
</script>

<template>
  <MtForm :model label-position="top" class="narrow">
    <MtFormItem prop="airport" label="Airport">
      <MtAutocomplete
        v-model="model.airport"
        :fetch-suggestions="search"
        value-key="name"
        clearable
      >
        <template #default="{ item }"
          >{{ item.name }} <small>{{ item.code }}</small></template
        >
      </MtAutocomplete>
    </MtFormItem>
    <MtFormItem prop="purpose" label="Purpose" hint="Choose one, or write your own.">
      <MtAutocomplete v-model.trim="model.purpose" :fetch-suggestions="purposes" />
    </MtFormItem>
  </MtForm>
</template>
