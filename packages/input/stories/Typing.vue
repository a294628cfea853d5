<script setup lang="ts">
import { MtFormItem } from '@mortise/form-item'
import { MtInput } from '@mortise/input'
import { reactive } from 'vue'

const model = reactive({ amount: null as number | null, card: '', name: '' })

const digits = (text: string): string => text.replace(/\D/g, '')
const inFours = (value: string): string => value.replace(/\d{4}(?=\d)/g, '$& ')
</script>

<template>
  <div class="narrow">
    <MtFormItem label="Amount"
      ><MtInput v-model.number="model.amount" inputmode="decimal"
    /></MtFormItem>
    <MtFormItem label="Card number">
      <MtInput v-model="model.card" :formatter="inFours" :parser="digits" inputmode="numeric" />
    </MtFormItem>
    <MtFormItem label="Name"><MtInput v-model.trim="model.name" /></MtFormItem>
    <output>{{ JSON.stringify(model) }}</output>
  </div>
</template>
