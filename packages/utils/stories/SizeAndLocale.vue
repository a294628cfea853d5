<script setup lang="ts">
import { MtButton } from '@mortise/button'
import { MtForm } from '@mortise/form'
import { MtFormItem } from '@mortise/form-item'
import { MtInput } from '@mortise/input'
import de from '@mortise/locale/de'
import { MtConfigProvider } from '@mortise/utils'
import { reactive } from 'vue'

const model = reactive({ name: '' })
</script>

<template>
  <MtConfigProvider size="large" :locale="de">
    <MtForm :model="model" label-position="top" class="narrow" lang="de">
      <MtFormItem prop="name" label="Name" required><MtInput v-model="model.name" /></MtFormItem>
      <MtButton type="primary" native-type="submit">Senden</MtButton>
    </MtForm>
  </MtConfigProvider>
</template>
