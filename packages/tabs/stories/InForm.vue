<script setup lang="ts">
import { MtButton } from '@mortise/button'
import { MtForm, useForm } from '@mortise/form'
import { MtFormItem } from '@mortise/form-item'
import { MtInput } from '@mortise/input'
import { MtTabPane, MtTabs } from '@mortise/tabs'
import { ref, useTemplateRef } from 'vue'

const dialog = useTemplateRef('dialog')
const tab = ref('product')
const saved = ref('')

const form = useForm({
  initialValues: { name: 'Oak shelf', price: '', slug: '' },
  rules: { name: 'required', price: 'required', slug: 'required' },
  onSubmit: ({ name }) => (saved.value = `Saved ${name}`),
})

function open() {
  form.resetFields()
  tab.value = 'product'
  dialog.value?.showModal()
}
</script>

<template>
  <MtButton type="primary" @click="open">Add a product</MtButton>
  <output>{{ saved }}</output>
  <dialog ref="dialog" aria-label="New product" style="box-sizing: border-box; inline-size: 28rem">
    <MtForm :form method="dialog" label-position="top">
      <MtTabs v-model="tab">
        <MtTabPane name="product" label="Product">
          <MtFormItem prop="name" label="Name"><MtInput v-model="form.model.name" /></MtFormItem>
        </MtTabPane>
        <MtTabPane name="pricing" label="Pricing">
          <MtFormItem prop="price" label="Price"><MtInput v-model="form.model.price" /></MtFormItem>
        </MtTabPane>
        <MtTabPane name="web" label="Web shop" lazy>
          <MtFormItem prop="slug" label="Address"><MtInput v-model="form.model.slug" /></MtFormItem>
        </MtTabPane>
      </MtTabs>
      <div class="row">
        <MtButton type="primary" native-type="submit">Save</MtButton>
        <MtButton native-type="submit" formnovalidate>Cancel</MtButton>
      </div>
    </MtForm>
  </dialog>
</template>
