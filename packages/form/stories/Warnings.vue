<script setup lang="ts">
import { MtButton } from '@mortise/button'
import { MtForm, useForm } from '@mortise/form'
import { MtFormItem } from '@mortise/form-item'
import { MtInput } from '@mortise/input'
import { onMounted, ref } from 'vue'

const sent = ref('')
const form = useForm({
  initialValues: { password: 'oakash' },
  rules: {
    password: [
      { required: true, min: 6 },
      { min: 12, level: 'warning', message: 'A longer password would be safer' },
    ],
  },
  onSubmit: () => (sent.value = 'Saved'),
})
onMounted(() => form.check())
</script>

<template>
  <MtForm :form label-position="top" status-icon class="narrow">
    <MtFormItem prop="password" label="Password">
      <MtInput v-model="form.model.password" show-password />
    </MtFormItem>
    <MtButton type="primary" native-type="submit">Save</MtButton>
  </MtForm>
  <output>{{ sent }}</output>
</template>
