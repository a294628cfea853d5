<script setup lang="ts">
import { MtForm, useFieldArray, useForm } from '@mortise/form'
import { MtFormItem } from '@mortise/form-item'
import { MtInput } from '@mortise/input'
import { useFields } from './fields'

const form = useForm({
  initialValues: { rows: useFields().keys.map((name) => ({ name })) },
  rules: { 'rows.*.name': { required: true, trigger: 'change' } },
})
const list = useFieldArray('rows', { form })

defineExpose({ list })
</script>

<template>
  <MtForm :form>
    <MtFormItem v-for="row in list.fields" :key="row.key" :prop="`${row.path}.name`" label="Name">
      <MtInput v-model="row.value.name" />
    </MtFormItem>
  </MtForm>
</template>
