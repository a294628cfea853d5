<script setup>
import { MtDivider, MtInput, MtButton, useForm } from '@mortise/ui'

const form = useForm({ initialValues: { note: '' } })
</script>

<template>
  <MtDivider>Later</MtDivider>
  <MtInput v-model="form.model.note" aria-label="Note" />
  <MtButton>Keep</MtButton>
</template>
