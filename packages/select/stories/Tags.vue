<script setup lang="ts">
import { MtForm } from '@mortise/form'
import { MtFormItem } from '@mortise/form-item'
import { MtSelect } from '@mortise/select'
import { reactive, ref } from 'vue'

const tools = ['Block plane', 'Chisel', 'Jack plane', 'Mallet', 'Tenon saw']
const staff = [
  { value: 'AL', label: 'Assembly line' },
  { value: 'BO', label: 'Back office' },
  { value: 'CM', label: 'Cutting mill' },
]
const found = ref(staff)
const model = reactive({ topics: ['Joinery'], tools: ['Chisel', 'Mallet'], owner: 'BO' })

function findStaff(query: string): void {
  const wanted = query.toLowerCase()
  found.value = staff.filter(({ value, label }) =>
    `${value} ${label}`.toLowerCase().includes(wanted),
  )
}
</script>

<template>
  <MtForm :model label-position="top" class="narrow">
    <MtFormItem prop="topics" label="Topics" hint="Choose some, or type your own.">
      <MtSelect
        v-model="model.topics"
        :options="['Carving', 'Joinery', 'Turning']"
        multiple
        filterable
        allow-create
      />
    </MtFormItem>
    <MtFormItem prop="tools" label="Tools" hint="Three at most.">
      <MtSelect
        v-model="model.tools"
        :options="tools"
        multiple
        :multiple-limit="3"
        collapse-tags
        collapse-tags-tooltip
        filterable
        reserve-keyword
      />
    </MtFormItem>
    <MtFormItem prop="owner" label="Owner" hint="Search by name or initials.">
      <MtSelect
        v-model="model.owner"
        :options="found"
        filterable
        :filter-method="findStaff"
        :default-first-option="false"
        clearable
        value-on-clear=""
      >
        <template #label="{ label, value }"
          ><b>{{ value }}</b> {{ label }}</template
        >
      </MtSelect>
    </MtFormItem>
  </MtForm>
</template>
