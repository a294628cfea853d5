<script setup lang="ts">
import { MtButton, MtForm, MtFormItem, MtInput, MtSelect } from '@mortise/ui'
import { computed, reactive, version } from 'vue'
import { schema, useOrder, woods } from './order'

const order = useOrder()
const options = computed(() => woods.map((wood) => ({ label: wood.name, value: wood })))
const sent = reactive<unknown[]>([])
const mode = import.meta.env.MODE
</script>

<template>
  <h1>Vue {{ version }}, {{ mode }}</h1>
  <MtForm v-slot="{ form }" :model="order" :schema label-position="top" @submit="sent.push($event)">
    <MtFormItem prop="customer" label="Customer"><MtInput v-model="order.customer" /></MtFormItem>
    <MtFormItem prop="wood" label="Wood">
      <MtSelect v-model="order.wood" :options value-key="id" />
    </MtFormItem>
    <MtFormItem prop="due" label="Due">
      <MtInput :model-value="order.due.format('D MMMM')" readonly />
    </MtFormItem>
    <MtButton @click="order.postpone()">A day later</MtButton>
    <MtButton native-type="reset">Reset</MtButton>
    <MtButton type="primary" native-type="submit">Order</MtButton>
    <p>{{ form.dirty ? 'Changed' : 'Unchanged' }}</p>
  </MtForm>
  <output aria-label="Sent">{{ JSON.stringify(sent) }}</output>
  <output aria-label="Woods">{{ JSON.stringify(woods) }}</output>
</template>
