<script setup lang="ts">
import { NModal } from 'naive-ui'
import { ref } from 'vue'
import LongPage from './LongPage.vue'

const isOpen = ref(false)
defineExpose({ isOpen })
</script>

<template>
  <LongPage />
  <NModal v-model:show="isOpen" preset="card" title="Edit" style="width: 50%"><input /></NModal>
</template>
