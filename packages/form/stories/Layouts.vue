<script setup lang="ts">
import { MtButton } from '@mortise/button'
import { MtForm } from '@mortise/form'
import { MtFormItem } from '@mortise/form-item'
import { MtInput } from '@mortise/input'
import { MtDivider } from '@mortise/divider'
import { reactive } from 'vue'

const model = reactive({ name: '', address: '', notes: '' })
const filter = reactive({ query: '', city: '' })
</script>

<template>
  <div class="wide">
    <MtForm :model aria-label="Labels that fit">
      <MtFormItem prop="name" label="Name" required><MtInput v-model="model.name" /></MtFormItem>
      <MtFormItem prop="address" label="Delivery address" hint="Street and number." required>
        <MtInput v-model="model.address" />
      </MtFormItem>
      <MtFormItem>
        <MtButton type="primary" native-type="submit">Save</MtButton>
        <MtButton native-type="reset">Reset</MtButton>
      </MtFormItem>
    </MtForm>
    <MtDivider />
    <MtForm
      :model
      label-position="left"
      :label-width="160"
      label-suffix=":"
      aria-label="Fixed labels"
    >
      <MtFormItem prop="notes" label="Notes"
        ><MtInput v-model="model.notes" type="textarea"
      /></MtFormItem>
    </MtForm>
    <MtDivider />
    <MtForm :model="filter" inline aria-label="Inline">
      <MtFormItem prop="query" label="Find"><MtInput v-model="filter.query" /></MtFormItem>
      <MtFormItem prop="city" label="City"><MtInput v-model="filter.city" /></MtFormItem>
      <MtFormItem><MtButton native-type="submit">Go</MtButton></MtFormItem>
    </MtForm>
  </div>
</template>
