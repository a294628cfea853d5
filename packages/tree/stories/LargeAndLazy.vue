<script setup lang="ts">
import { MtTree, type TreeNode } from '@mortise/tree'

const aisles = Array.from({ length: 100 }, (_, aisle) => ({
  label: `Aisle ${aisle + 1}`,
  children: Array.from({ length: 99 }, (_, bin) => ({ label: `Bin ${aisle + 1}.${bin + 1}` })),
}))

let hasFailed = false

async function load({ level, label }: TreeNode): Promise<object[]> {
  if (!level) return [{ label: 'Invoices' }, { label: 'Archive' }]
  await new Promise((resolve) => setTimeout(resolve, 200))
  if (label === 'Archive' && !hasFailed) {
    hasFailed = true
    throw new Error('Offline')
  }
  return ['January.pdf', 'February.pdf'].map((file) => ({ label: file, isLeaf: true }))
}
</script>

<template>
  <div class="stack narrow">
    <MtTree aria-label="Files" lazy :load highlight-current />
    <MtTree aria-label="Warehouse" :data="aisles" default-expand-all show-checkbox />
  </div>
</template>
