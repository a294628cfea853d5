<script setup lang="ts">
import { MtDialog } from '@mortise/dialog'
import '@mortise/dialog/style'
import { ref } from 'vue'
import LongPage from './LongPage.vue'

const isOpen = ref(false)
defineExpose({ isOpen })
</script>

<template>
  <LongPage />
  <MtDialog v-model="isOpen" title="Edit"><input /></MtDialog>
</template>
