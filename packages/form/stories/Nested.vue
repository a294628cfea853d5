<script setup lang="ts">
import { MtButton } from '@mortise/button'
import { MtForm, MtFormBoundary } from '@mortise/form'
import { MtFormItem } from '@mortise/form-item'
import { MtInput } from '@mortise/input'
import { reactive, ref, useTemplateRef } from 'vue'

const order = reactive({ customer: '' })
const customer = reactive({ name: '' })
const scratch = ref('')
const sent = ref('')
const dialog = useTemplateRef('dialog')

function addCustomer({ name }: typeof customer): void {
  order.customer = name
  dialog.value?.close()
}
</script>

<template>
  <MtForm :model="order" label-position="top" class="narrow" @submit="sent = 'Ordered'">
    <MtFormItem prop="customer" label="Customer" required>
      <MtInput v-model="order.customer">
        <template #append><MtButton @click="dialog?.showModal()">New</MtButton></template>
      </MtInput>
      <dialog ref="dialog" aria-label="New customer">
        <MtForm :model="customer" label-position="top" @submit="addCustomer">
          <MtFormItem prop="name" label="Company" required
            ><MtInput v-model="customer.name"
          /></MtFormItem>
          <MtButton type="primary" native-type="submit">Add</MtButton>
        </MtForm>
      </dialog>
    </MtFormItem>
    <MtFormBoundary>
      <MtFormItem label="Scratch pad"><MtInput v-model="scratch" /></MtFormItem>
    </MtFormBoundary>
    <MtButton type="primary" native-type="submit">Order</MtButton>
  </MtForm>
  <output>{{ sent }}</output>
</template>
