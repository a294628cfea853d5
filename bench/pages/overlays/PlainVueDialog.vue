<script setup lang="ts">
import { ref, useTemplateRef, watch } from 'vue'
import LongPage from './LongPage.vue'

const isOpen = ref(false)
const dialog = useTemplateRef('dialog')
watch(isOpen, (opens) => (opens ? dialog.value!.showModal() : dialog.value!.close()))
defineExpose({ isOpen })
</script>

<template>
  <LongPage />
  <dialog ref="dialog"><input /></dialog>
</template>
