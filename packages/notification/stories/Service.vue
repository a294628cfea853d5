<script setup lang="ts">
import { MtButton } from '@mortise/button'
import { MtDialog } from '@mortise/dialog'
import { MtNotification } from '@mortise/notification'
import { ref } from 'vue'

const isOpen = ref(false)
const finish = () =>
  MtNotification.success({
    title: 'Export finished',
    message: '1,204 orders were written to orders.csv.',
  })
const fail = () =>
  MtNotification.error({
    title: 'The payment failed',
    message: 'The card has expired.',
    duration: 0,
  })
const remind = () => MtNotification({ message: 'The lorry comes at two.', position: 'bottom-left' })
</script>

<template>
  <div class="row" style="margin-block-start: 13rem">
    <MtButton @click="finish">Export</MtButton>
    <MtButton @click="remind">Remind</MtButton>
    <MtButton @click="isOpen = true">Pay…</MtButton>
  </div>
  <MtDialog v-model="isOpen" title="Payment" width="20rem" align-center>
    <MtButton type="primary" @click="fail">Pay now</MtButton>
  </MtDialog>
</template>
