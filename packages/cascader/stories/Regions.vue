<script setup lang="ts">
import { MtCascader } from '@mortise/cascader'
import { MtForm } from '@mortise/form'
import { MtFormItem } from '@mortise/form-item'
import { reactive } from 'vue'

const PROVINCES = `Anhui Fujian Gansu Guangdong Guangxi Guizhou Hainan Hebei Heilongjiang Henan Hubei
  Hunan Jiangsu Jiangxi Jilin Liaoning Ningxia Qinghai Shaanxi Shandong Shanxi Sichuan Yunnan Zhejiang`
const places = (above: string, kind: string, count: number) =>
  Array.from({ length: count }, (_, at) => ({
    code: `${above}${at + 10}`,
    name: `${kind} ${at + 1}`,
  }))

const options = PROVINCES.split(/\s+/).map((name, at) => ({
  code: `${at + 10}`,
  name,
  children: places(`${at + 10}`, 'City', 12).map((city) => ({
    ...city,
    children: places(city.code, 'District', 10),
  })),
}))
const fields = { value: 'code', label: 'name' }
const model = reactive({ address: ['33', '3311', '331112'], areas: ['101010', '101011'] })
</script>

<template>
  <MtForm :model label-position="top" class="narrow">
    <MtFormItem prop="address" label="Address" required>
      <MtCascader v-model="model.address" :options :props="fields" filterable clearable />
    </MtFormItem>
    <MtFormItem prop="areas" label="Delivery areas">
      <MtCascader
        v-model="model.areas"
        :options
        :props="{ ...fields, multiple: true, emitPath: false, expandTrigger: 'hover' }"
        collapse-tags
      />
    </MtFormItem>
  </MtForm>
  <output>{{ model.address?.join(', ') }}</output>
</template>
