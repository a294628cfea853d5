<script setup lang="ts">
import { MtForm, useForm } from '@mortise/form'
import { z } from 'zod'

const model = { age: '' }
const schema = z.object({ age: z.string().transform(Number) })
const form = useForm({ schema })
const takeText = (values: { age: string }): unknown => values
const takeNumber = (values: { age: number }): unknown => values
</script>

<template>
  <MtForm :model :rules="{ age: 'required' }" @submit="takeText" />
  <MtForm :model :schema @submit="takeNumber" />
  <MtForm :form @submit="takeNumber" />
  <!-- @vue-expect-error a misspelt rule key -->
  <MtForm :model :rules="{ aeg: 'required' }" />
  <!-- @vue-expect-error the schema's output is a number -->
  <MtForm :model :schema @submit="takeText" />
</template>
