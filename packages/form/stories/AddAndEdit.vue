<script setup lang="ts">
import { MtButton } from '@mortise/button'
import { MtForm, useForm } from '@mortise/form'
import { MtFormItem } from '@mortise/form-item'
import { MtInput } from '@mortise/input'
import { reactive, useTemplateRef } from 'vue'

const blank = { id: 0, name: '' }
const woods = reactive([{ id: 1, name: 'Ash' }])
const dialog = useTemplateRef('dialog')

const form = useForm({
  initialValues: blank,
  rules: { name: 'required' },
  onSubmit(values) {
    const stored = woods.find(({ id }) => id === values.id)
    if (stored) Object.assign(stored, values)
    else woods.push({ ...values, id: woods.length + 1 })
  },
})

function open(record = blank) {
  form.setInitialValues(record)
  form.resetFields()
  dialog.value?.showModal()
}
</script>

<template>
  <div class="row">
    <MtButton v-for="wood in woods" :key="wood.id" @click="open(wood)"
      >Edit {{ wood.name }}</MtButton
    >
    <MtButton type="primary" @click="open()">Add</MtButton>
  </div>
  <dialog ref="dialog" aria-label="Wood">
    <MtForm :form method="dialog" label-position="top">
      <MtFormItem prop="name" label="Name"><MtInput v-model="form.model.name" /></MtFormItem>
      <div class="row">
        <MtButton type="primary" native-type="submit">Save</MtButton>
        <MtButton native-type="submit" formnovalidate>Cancel</MtButton>
      </div>
    </MtForm>
  </dialog>
</template>
