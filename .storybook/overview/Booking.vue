<script setup lang="ts">
import { MtButton } from '@mortise/button'
import { MtCard } from '@mortise/card'
import { MtDatePicker } from '@mortise/date-picker'
import { MtForm } from '@mortise/form'
import { MtFormItem } from '@mortise/form-item'
import { MtInput } from '@mortise/input'
import { MtInputNumber } from '@mortise/input-number'
import { MtMessage } from '@mortise/message'
import { MtSelect } from '@mortise/select'
import { reactive } from 'vue'

const model = reactive({ email: '', woods: ['Oak'], boards: 12, day: null })
const book = () => void MtMessage.success(`Booked for ${model.email}`)
</script>

<template>
  <MtCard header="Book a delivery">
    <MtForm :model label-position="top" @submit="book">
      <MtFormItem prop="email" label="Email" :rules="['required', 'email']">
        <MtInput v-model="model.email" placeholder="you@example.com" autocomplete="email" />
      </MtFormItem>
      <MtFormItem prop="woods" label="Woods" required>
        <MtSelect
          v-model="model.woods"
          :options="['Ash', 'Cherry', 'Maple', 'Oak', 'Walnut']"
          multiple
        />
      </MtFormItem>
      <div class="landing__pair">
        <MtFormItem prop="day" label="Day" required
          ><MtDatePicker v-model="model.day"
        /></MtFormItem>
        <MtFormItem prop="boards" label="Boards" required
          ><MtInputNumber v-model="model.boards" :min="1"
        /></MtFormItem>
      </div>
      <div class="row">
        <MtButton type="primary" native-type="submit">Book</MtButton>
        <MtButton native-type="reset">Reset</MtButton>
      </div>
    </MtForm>
  </MtCard>
</template>
