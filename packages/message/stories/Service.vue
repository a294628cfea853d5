<script setup lang="ts">
import { MtButton } from '@mortise/button'
import { MtMessage } from '@mortise/message'
import { useTemplateRef } from 'vue'

const dialog = useTemplateRef('dialog')

async function remove(): Promise<void> {
  const options = {
    title: 'Delete the project?',
    type: 'danger',
    confirmButtonText: 'Delete',
  } as const
  if (await MtMessage.confirm('Its files go too, and cannot be brought back.', options))
    MtMessage.success('Deleted')
  else MtMessage.info('Kept')
}

const terms = Array.from({ length: 60 }, (_, at) => `${at + 1}. Measure twice, cut once.`).join(
  '\n',
)

async function askToAccept(): Promise<void> {
  const accepted = await MtMessage.confirm(terms, { title: 'Terms', confirmButtonText: 'Accept' })
  MtMessage.info(accepted ? 'Accepted' : 'Declined')
}
</script>

<template>
  <div class="row" style="margin-block-start: 10rem">
    <MtButton @click="MtMessage.success('Saved')">Save</MtButton>
    <MtButton @click="MtMessage.error({ message: 'You are offline', grouping: true })"
      >Fail</MtButton
    >
    <MtButton type="danger" plain @click="remove">Delete…</MtButton>
    <button type="button" @click="askToAccept">Terms…</button>
    <MtButton @click="dialog?.showModal()">From a dialog…</MtButton>
  </div>
  <dialog ref="dialog" aria-label="Settings">
    <MtButton @click="MtMessage.warning({ message: 'Check the address', duration: 0 })"
      >Warn</MtButton
    >
  </dialog>
</template>
