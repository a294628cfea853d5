<script setup lang="ts">
import { Trash } from '@lucide/vue'
import { MtButton } from '@mortise/button'
import { MtPopconfirm } from '@mortise/popconfirm'
import { MtTooltip } from '@mortise/tooltip'
import { ref } from 'vue'

const files = ref(['Drawing.pdf', 'Contract.pdf'])

async function remove(file: string): Promise<void> {
  await new Promise((resolve) => setTimeout(resolve, 400)) // your request
  if (file === 'Contract.pdf') throw new Error('A signed contract cannot be deleted')
  files.value = files.value.filter((each) => each !== file)
}
</script>

<template>
  <div class="stack">
    <div v-for="file in files" :key="file" class="row">
      <span style="inline-size: 7rem">{{ file }}</span>
      <MtTooltip content="Delete" placement="right">
        <MtPopconfirm
          :title="`Delete ${file} for good?`"
          confirm-button-text="Delete"
          confirm-button-type="danger"
          @confirm="remove(file)"
        >
          <template #reference><MtButton :icon="Trash" :aria-label="`Delete ${file}`" /></template>
        </MtPopconfirm>
      </MtTooltip>
    </div>
  </div>
</template>
