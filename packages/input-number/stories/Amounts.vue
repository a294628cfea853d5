<script setup lang="ts">
import { MtButton } from '@mortise/button'
import { MtForm } from '@mortise/form'
import { MtFormItem } from '@mortise/form-item'
import { MtInputNumber } from '@mortise/input-number'
import { reactive, ref } from 'vue'

const model = reactive({ length: 0.1, price: null as number | null })
const sent = ref('')
</script>

<template>
  <MtForm :model label-position="top" class="narrow" @submit="sent = JSON.stringify($event)">
    <MtFormItem prop="length" label="Length">
      <MtInputNumber
        v-model="model.length"
        name="length"
        :min="0"
        :max="5"
        :step="0.1"
        append="m"
      />
    </MtFormItem>
    <MtFormItem prop="price" label="Price">
      <MtInputNumber
        v-model="model.price"
        name="price"
        :precision="2"
        :controls="false"
        prepend="€"
      />
    </MtFormItem>
    <div class="row">
      <MtButton type="primary" native-type="submit">Save</MtButton>
      <MtButton native-type="reset">Reset</MtButton>
    </div>
  </MtForm>
  <output>{{ sent }}</output>
</template>
