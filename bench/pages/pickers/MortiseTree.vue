<script setup lang="ts">
import { MtTree } from '@mortise/tree'
import '@mortise/tree/style'
import { ref } from 'vue'
import { useNodes, type Node } from './nodes'

const { data } = useNodes()
const tree = ref()
const matches = (text: string, { label }: Node) => label.includes(text)

defineExpose({
  filter: (text: string) => tree.value.filter(text),
  checkAll: () => tree.value.setChecked(0, true, true),
  checkedCount: () => tree.value.getCheckedKeys().length,
})
</script>

<template>
  <MtTree
    ref="tree"
    :data
    node-key="key"
    show-checkbox
    default-expand-all
    :filter-node-method="matches"
    style="max-height: 400px; overflow: auto"
  />
</template>
