<script setup lang="ts">
import { MtForm } from '@mortise/form'
import { MtFormItem } from '@mortise/form-item'
import { reactive, ref } from 'vue'

const model = reactive({ name: '', wood: '' })
const sent = ref('')
</script>

<template>
  <MtForm :model="model" class="narrow" @submit="sent = JSON.stringify($event)">
    <MtFormItem prop="name" label="Name" hint="As on the invoice." required>
      <input v-model="model.name" />
    </MtFormItem>
    <MtFormItem prop="wood" label="Wood" required>
      <select v-model="model.wood">
        <option value="">Choose…</option>
        <option>Ash</option>
        <option>Oak</option>
      </select>
    </MtFormItem>
    <MtFormItem><button>Send</button></MtFormItem>
  </MtForm>
  <output>{{ sent }}</output>
</template>
