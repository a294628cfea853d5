<script setup lang="ts">
import { MtButton } from '@mortise/button'
import { MtForm } from '@mortise/form'
import { MtFormItem } from '@mortise/form-item'
import { MtInput } from '@mortise/input'
import { reactive, ref } from 'vue'

const model = reactive({ day: '', until: '', seats: '', files: null as FileList | null })
const wantsFile = ref(false)
const sent = ref('')

const pick = ({ target }: Event) => (model.files = (target as HTMLInputElement).files)
</script>

<template>
  <MtForm :model label-position="top" class="narrow" @submit="sent = `Sent ${$event.day}`">
    <MtFormItem prop="day" label="Day"><MtInput v-model="model.day" type="date" /></MtFormItem>
    <MtFormItem label="Until"><MtInput v-model="model.until" type="date" /></MtFormItem>
    <MtFormItem prop="files" label="Plans" :required="wantsFile">
      <input type="file" style="max-width: 100%" @change="(pick($event), (wantsFile = true))" />
    </MtFormItem>
    <p>
      <label>Seats <input v-model="model.seats" type="number" /></label>
    </p>
    <div class="row">
      <MtButton type="primary" native-type="submit">Send</MtButton>
      <MtButton native-type="reset">Reset</MtButton>
    </div>
  </MtForm>
  <output>{{ sent }}</output>
</template>
