<script setup lang="ts">
import { NTree } from 'naive-ui'
import { ref, shallowRef } from 'vue'
import { useNodes } from './nodes'

const { data } = useNodes()
const tree = ref()
const pattern = ref('')
const checked = shallowRef<number[]>([])

defineExpose({
  filter: (text: string) => (pattern.value = text),
  checkAll: () => (checked.value = [0]),
  checkedCount: () => tree.value.getCheckedData().keys.length,
})
</script>

<template>
  <NTree
    ref="tree"
    :data
    :pattern
    :checked-keys="checked"
    :show-irrelevant-nodes="false"
    checkable
    cascade
    default-expand-all
    virtual-scroll
    style="height: 400px"
  />
</template>
