<script setup lang="ts">
import { MtButton } from '@mortise/button'
import { MtDrawer, type DrawerProps } from '@mortise/drawer'
import { MtForm, useForm } from '@mortise/form'
import { MtFormItem } from '@mortise/form-item'
import { MtInput } from '@mortise/input'
import { ref } from 'vue'

const SIDES = { End: 'rtl', Start: 'ltr', Top: 'ttb', Bottom: 'btt' } as const
const isOpen = ref(false)
const direction = ref<DrawerProps['direction']>()

const form = useForm({
  initialValues: { street: '4 Sawmill Lane', town: '' },
  rules: { street: 'required', town: 'required' },
  onSubmit: () => (isOpen.value = false),
})
</script>

<template>
  <div class="row">
    <MtButton
      v-for="(side, name) in SIDES"
      :key="side"
      @click="((direction = side), (isOpen = true))"
      >{{ name }}</MtButton
    >
  </div>
  <MtDrawer v-model="isOpen" title="Delivery address" :direction>
    <MtForm id="address" :form label-position="top">
      <MtFormItem prop="street" label="Street"><MtInput v-model="form.model.street" /></MtFormItem>
      <MtFormItem prop="town" label="Town"><MtInput v-model="form.model.town" /></MtFormItem>
    </MtForm>
    <template #footer>
      <MtButton @click="isOpen = false">Cancel</MtButton>
      <MtButton type="primary" native-type="submit" form="address">Save</MtButton>
    </template>
  </MtDrawer>
</template>
