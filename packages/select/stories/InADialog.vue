<script setup lang="ts">
import { MtButton } from '@mortise/button'
import { MtFormItem } from '@mortise/form-item'
import { MtSelect } from '@mortise/select'
import { ref, useTemplateRef } from 'vue'

const dialog = useTemplateRef('dialog')
const wood = ref(null)
</script>

<template>
  <MtButton @click="dialog?.showModal()">Open</MtButton>
  <dialog ref="dialog" aria-label="Material" style="overflow: auto; translate: 0 -4rem">
    <MtFormItem label="Wood">
      <MtSelect v-model="wood" :options="['Ash', 'Beech', 'Cherry', 'Maple', 'Oak']" />
    </MtFormItem>
  </dialog>
</template>
