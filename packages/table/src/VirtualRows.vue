<script setup lang="ts">
import { injectParent } from '@mortise/utils/internal'
import { onScopeDispose } from 'vue'
import { tableKey } from './context'
import VirtualBody from './VirtualBody.vue'

defineOptions({ name: 'MtVirtualRows' })

const { virtualBody } = injectParent(tableKey, 'MtVirtualRows', 'MtTable')
virtualBody.value = VirtualBody
onScopeDispose(() => (virtualBody.value = undefined))
</script>

<template>
  <div />
</template>
