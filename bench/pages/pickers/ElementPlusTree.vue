<script setup lang="ts">
import { ElTreeV2 } from 'element-plus'
import 'element-plus/es/components/tree-v2/style/css'
import { ref } from 'vue'
import { useNodes, type Node } from './nodes'

const { data, parentKeys } = useNodes()
const tree = ref()
const matches = (text: string, { label }: Node) => label.includes(text)

defineExpose({
  filter: (text: string) => tree.value.filter(text),
  checkAll: () => tree.value.setChecked(0, true, true),
  checkedCount: () => tree.value.getCheckedKeys().length,
})
</script>

<template>
  <ElTreeV2
    ref="tree"
    :data
    :props="{ value: 'key' }"
    show-checkbox
    :default-expanded-keys="parentKeys"
    :filter-method="matches"
    :height="400"
  />
</template>
