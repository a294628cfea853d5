<script setup lang="ts">
import { MtForm } from '@mortise/form'
import { MtFormItem } from '@mortise/form-item'
import { MtTreeSelect } from '@mortise/tree-select'
import { reactive } from 'vue'

const data = [
  {
    id: 1,
    label: 'Engineering',
    children: [
      { id: 11, label: 'Platform' },
      { id: 12, label: 'Mobile' },
      { id: 13, label: 'Research', disabled: true },
    ],
  },
  {
    id: 2,
    label: 'Sales',
    children: [
      { id: 21, label: 'Europe' },
      { id: 22, label: 'Asia' },
    ],
  },
  { id: 3, label: 'Finance' },
]
const model = reactive({ department: 12, readers: [11, 3] })
</script>

<template>
  <MtForm :model label-position="top" class="narrow">
    <MtFormItem prop="department" label="Department" required>
      <MtTreeSelect
        v-model="model.department"
        :data
        node-key="id"
        check-strictly
        filterable
        clearable
      />
    </MtFormItem>
    <MtFormItem prop="readers" label="Visible to">
      <MtTreeSelect v-model="model.readers" :data node-key="id" multiple show-checkbox />
    </MtFormItem>
  </MtForm>
  <output>{{ JSON.stringify(model) }}</output>
</template>
