<script setup lang="ts">
import { MtButton } from '@mortise/button'
import { MtInput } from '@mortise/input'
import { MtTree, type TreeInstance, type TreeKey } from '@mortise/tree'
import { ref, watch } from 'vue'

const menus = [
  {
    id: 1,
    name: 'Orders',
    items: [
      { id: 11, name: 'View orders' },
      { id: 12, name: 'Refund orders' },
      { id: 13, name: 'Delete orders', disabled: true },
    ],
  },
  {
    id: 2,
    name: 'Catalogue',
    items: [
      { id: 21, name: 'Products', items: [{ id: 211, name: 'Edit prices' }] },
      { id: 22, name: 'Suppliers' },
    ],
  },
  { id: 3, name: 'Reports' },
]
const tree = ref<TreeInstance>()
const query = ref('')
const saved = ref<TreeKey[]>([1, 11])

watch(query, (text) => tree.value!.filter(text))

function save(): void {
  saved.value = [...tree.value!.getHalfCheckedKeys(), ...tree.value!.getCheckedKeys()]
}
</script>

<template>
  <div class="stack narrow">
    <MtInput v-model="query" aria-label="Search" placeholder="Search" clearable />
    <MtTree
      ref="tree"
      aria-label="Permissions"
      :data="menus"
      :props="{ label: 'name', children: 'items' }"
      node-key="id"
      :default-checked-keys="saved"
      default-expand-all
      show-checkbox
    />
    <div class="row">
      <MtButton type="primary" @click="save">Save</MtButton>
      <MtButton @click="tree!.setCheckedKeys(saved)">Restore</MtButton>
    </div>
  </div>
  <output>{{ saved.join(', ') }}</output>
</template>
