<script setup lang="ts">
import { MtButton } from '@mortise/button'
import { MtMessageBox } from '@mortise/message-box'
import { ref } from 'vue'

const outcome = ref('')
const request = () => new Promise((resolve) => setTimeout(resolve, 600))

function remove(): void {
  MtMessageBox.confirm(
    'Its drawings and invoices go too, and cannot be brought back.',
    'Delete the project?',
    {
      type: 'warning',
      confirmButtonText: 'Delete',
      confirmButtonType: 'danger',
      onConfirm: request,
    },
  )
    .then(() => (outcome.value = 'Deleted'))
    .catch(() => (outcome.value = 'Kept'))
}

function invite(): void {
  MtMessageBox.prompt('Email address', 'Invite someone', {
    inputPattern: /^\S+@\S+$/,
    inputErrorMessage: 'Enter an address such as name@example.com',
  })
    .then(({ value }) => (outcome.value = `Invited ${value}`))
    .catch(() => (outcome.value = 'Nobody was invited'))
}

function tell(): void {
  MtMessageBox.alert('You were signed out after an hour with no activity.', { type: 'info' }).catch(
    () => {},
  )
}
</script>

<template>
  <div class="row">
    <MtButton type="danger" plain @click="remove">Delete…</MtButton>
    <MtButton @click="invite">Invite…</MtButton>
    <MtButton @click="tell">Alert…</MtButton>
  </div>
  <output>{{ outcome }}</output>
</template>
