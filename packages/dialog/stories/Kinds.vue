<script setup lang="ts">
import { MtButton } from '@mortise/button'
import { MtDialog } from '@mortise/dialog'
import { MtInput } from '@mortise/input'
import { MtMessage } from '@mortise/message'
import { MtMessageBox } from '@mortise/message-box'
import { reactive, ref } from 'vue'

const open = reactive({ note: false, help: false, terms: false, find: false, full: false })
const [note, query] = [ref(''), ref('')]

function askFirst(done: () => void): void {
  if (!note.value) return done()
  MtMessageBox.confirm('The note is not saved.', 'Close anyway?', { type: 'warning' }).then(
    () => done(),
    () => {},
  )
}

function save(): void {
  open.note = false
  MtMessage.success('Saved')
}
</script>

<template>
  <div class="row">
    <MtButton type="primary" @click="open.note = true">Add a note</MtButton>
    <MtButton @click="open.terms = true">Long text</MtButton>
    <MtButton @click="open.find = true">Not modal</MtButton>
    <MtButton @click="open.full = true">Full screen</MtButton>
  </div>

  <MtDialog
    v-model="open.note"
    title="Note for the workshop"
    width="28rem"
    :before-close="askFirst"
    draggable
  >
    <MtInput v-model="note" type="textarea" :rows="3" aria-label="Note" autofocus />
    <MtDialog v-model="open.help" title="What to write" width="22rem" align-center center>
      Say which face shows, and how the grain should run.
    </MtDialog>
    <template #footer>
      <MtButton text @click="open.help = true">Help</MtButton>
      <MtButton type="primary" @click="save">Save</MtButton>
    </template>
  </MtDialog>

  <MtDialog v-model="open.terms" title="Terms of sale" :close-on-press-escape="false">
    <p v-for="number in 40" :key="number">
      {{ number }}. Timber is sold as seen, and measured when dry.
    </p>
    <template #footer>
      <span class="dialog-footer">
        <MtButton @click="open.terms = false">Decline</MtButton>
        <MtButton type="primary" @click="open.terms = false">Accept</MtButton>
      </span>
    </template>
  </MtDialog>

  <MtDialog v-model="open.find" title="Find" :modal="false" width="20rem" top="8rem" draggable>
    <MtInput v-model="query" aria-label="Text to find" autofocus />
  </MtDialog>

  <MtDialog v-model="open.full" title="Cutting list" fullscreen>Nothing to cut today.</MtDialog>
</template>
