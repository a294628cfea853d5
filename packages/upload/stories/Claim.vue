<script setup lang="ts">
import { MtButton } from '@mortise/button'
import { MtForm } from '@mortise/form'
import { MtFormItem } from '@mortise/form-item'
import { MtUpload, type UploadRequestOptions, type UploadUserFile } from '@mortise/upload'
import { reactive, ref } from 'vue'

const photo = `data:image/svg+xml,${encodeURIComponent(
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9"><path fill="#a5d8ff" d="M0 0h9v9H0z"/><path fill="#2b8a3e" d="M0 9V7l3-4 3 3 1-1 2 2v2z"/></svg>',
)}`

const claim = reactive<Record<string, UploadUserFile[]>>({
  receipts: [
    { name: 'Hotel invoice, 12 to 14 March.pdf' },
    { name: 'Train tickets.pdf', status: 'fail', error: 'The file is protected by a password' },
  ],
  photos: [{ name: 'Site visit.png', url: photo }],
  notes: [],
})
const sent = ref('')

/** Stands in for a server. With one, give `action` its address. */
async function pretend({ file, signal, onProgress }: UploadRequestOptions): Promise<object> {
  for (let percent = 0; percent < 100 && !signal.aborted; percent += 10) {
    onProgress({ percent })
    await new Promise((resolve) => setTimeout(resolve, 100))
  }
  return { stored: file.name }
}
</script>

<template>
  <MtForm :model="claim" class="narrow" label-position="top" @submit="sent = 'The claim was sent'">
    <MtFormItem prop="receipts" label="Receipts" required>
      <MtUpload
        v-model="claim.receipts"
        :http-request="pretend"
        accept=".pdf,image/*"
        :max-size="2_000_000"
        drag
        multiple
      >
        <template #tip>PDF files or pictures, up to 2 MB each</template>
      </MtUpload>
    </MtFormItem>
    <MtFormItem prop="photos" label="Photos">
      <MtUpload
        v-model="claim.photos"
        :http-request="pretend"
        list-type="picture-card"
        accept="image/*"
        :limit="4"
        multiple
      />
    </MtFormItem>
    <MtFormItem prop="notes" label="Notes" hint="Held here, and sent with the form">
      <MtUpload v-model="claim.notes" list-type="picture" />
    </MtFormItem>
    <MtButton type="primary" native-type="submit">Send the claim</MtButton>
    <p role="status">{{ sent }}</p>
  </MtForm>
</template>
