<script setup lang="ts">
import { MtForm } from '@mortise/form'
import { MtFormItem } from '@mortise/form-item'
import { MtInputOtp } from '@mortise/input-otp'
import { reactive, ref } from 'vue'

const model = reactive({ code: '', backup: 'K7QM' })
const checking = ref('')
</script>

<template>
  <MtForm :model label-position="top" class="narrow">
    <MtFormItem prop="code" label="Code" hint="The 6 digits that we texted you." size="large">
      <MtInputOtp v-model="model.code" @complete="checking = $event" />
    </MtFormItem>
    <MtFormItem prop="backup" label="Backup code" :rules="{ len: 8 }">
      <MtInputOtp v-model="model.backup" :length="8" characters="alphanumeric" />
    </MtFormItem>
  </MtForm>
  <output>{{ checking && `Checking ${checking}` }}</output>
</template>
