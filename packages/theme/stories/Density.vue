<script setup lang="ts">
import { MtButton } from '@mortise/button'
import { MtCheckboxGroup } from '@mortise/checkbox'
import { MtForm } from '@mortise/form'
import { MtFormItem } from '@mortise/form-item'
import { MtInput } from '@mortise/input'
import { MtInputNumber } from '@mortise/input-number'
import { MtSelect } from '@mortise/select'
import { reactive } from 'vue'

const model = reactive({ name: '', count: 4, woods: ['Ash', 'Oak'], finishes: ['Oil'] })
</script>

<template>
  <div data-density="compact" class="stack wide">
    <MtForm :model aria-label="Compact">
      <MtFormItem prop="name" label="Name" required
        ><MtInput v-model="model.name" clearable
      /></MtFormItem>
      <MtFormItem prop="count" label="Count"><MtInputNumber v-model="model.count" /></MtFormItem>
      <MtFormItem prop="woods" label="Woods">
        <MtSelect v-model="model.woods" :options="['Ash', 'Oak', 'Yew']" multiple clearable />
      </MtFormItem>
      <MtFormItem prop="finishes" label="Finishes">
        <MtCheckboxGroup v-model="model.finishes" :options="['Oil', 'Wax']" type="button" />
      </MtFormItem>
      <MtFormItem>
        <MtButton type="primary" native-type="submit">Save</MtButton>
        <MtButton native-type="reset">Reset</MtButton>
      </MtFormItem>
    </MtForm>
    <MtForm :model data-density="default" aria-label="Default">
      <MtFormItem prop="name" label="Default again"><MtInput v-model="model.name" /></MtFormItem>
    </MtForm>
  </div>
</template>
