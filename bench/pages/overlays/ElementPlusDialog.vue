<script setup lang="ts">
import { ElDialog } from 'element-plus'
import 'element-plus/es/components/dialog/style/css'
import { ref } from 'vue'
import LongPage from './LongPage.vue'

const isOpen = ref(false)
defineExpose({ isOpen })
</script>

<template>
  <LongPage />
  <ElDialog v-model="isOpen" title="Edit"><input /></ElDialog>
</template>
