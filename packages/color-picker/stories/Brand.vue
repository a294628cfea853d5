<script setup lang="ts">
import { MtColorPicker } from '@mortise/color-picker'
import { MtForm } from '@mortise/form'
import { MtFormItem } from '@mortise/form-item'
import { reactive } from 'vue'

const palette = [
  '#3b5bdb',
  '#0b7285',
  '#1a7f4b',
  '#f2b036',
  '#e8590c',
  '#cf3339',
  '#9c36b5',
  '#1c2029',
]
const model = reactive<Record<string, string | null>>({
  brand: '#3B5BDB',
  overlay: 'rgba(11, 114, 133, 0.6)',
  link: null,
})
</script>

<template>
  <MtForm :model label-position="top" class="narrow">
    <MtFormItem prop="brand" label="Brand colour">
      <MtColorPicker v-model="model.brand" :predefine="palette" />
    </MtFormItem>
    <MtFormItem prop="overlay" label="Overlay">
      <MtColorPicker v-model="model.overlay" show-alpha :predefine="palette" />
    </MtFormItem>
    <MtFormItem prop="link" label="Links" hint="The brand colour, if left empty.">
      <MtColorPicker v-model="model.link" />
    </MtFormItem>
  </MtForm>
</template>
