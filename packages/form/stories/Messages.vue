<script setup lang="ts">
import { MtButton } from '@mortise/button'
import { MtForm, useForm } from '@mortise/form'
import { MtFormItem } from '@mortise/form-item'
import { MtInput } from '@mortise/input'
import { ref } from 'vue'

const sent = ref('')
const form = useForm({
  initialValues: { name: '', code: '', motto: 'a' },
  messages: { required: 'We need your {label}' },
  rules: {
    name: 'required',
    code: {
      required: true,
      len: 6,
      message:
        '{label} has {len} digits. It is on the back of the letter that we sent you, under the strip that you scratch off',
    },
    motto: { min: 3 },
  },
})
</script>

<template>
  <MtForm :form label-position="top" class="narrow">
    <MtFormItem prop="name" label="Name"><MtInput v-model="form.model.name" /></MtFormItem>
    <MtFormItem prop="motto" label="Motto"><MtInput v-model="form.model.motto" /></MtFormItem>
    <MtFormItem prop="code" label="Code"><MtInput v-model="form.model.code" /></MtFormItem>
    <div class="row">
      <MtButton type="primary" native-type="submit">Check</MtButton>
      <MtButton @click="sent = 'A new letter is on its way'">Send a new code</MtButton>
    </div>
  </MtForm>
  <output>{{ sent }}</output>
</template>
