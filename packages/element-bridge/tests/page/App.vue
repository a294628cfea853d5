<script setup lang="ts">
import type { FormInstance } from 'element-plus'
import { reactive, ref } from 'vue'

const isOpen = ref(false)
const isViewing = ref(false)
const PICTURE = 'data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg"/>'
const isLocked = ref(false)
const form = ref<FormInstance>()
const order = reactive({ wood: '', count: 1 })
const woods = ['Ash', 'Beech', 'Elm', 'Oak', 'Pine', 'Yew'].map((value) => ({
  value,
  label: value,
}))
const saved = ref('')

const save = () =>
  form.value!.validate((isValid) => void (saved.value = isValid ? JSON.stringify(order) : ''))
</script>

<template>
  <el-button @click="isOpen = true">Order</el-button>
  <el-select-v2 v-model="order.wood" :options="woods" aria-label="On the page" />
  <el-dialog v-model="isOpen" title="New order" append-to-body destroy-on-close>
    <el-button @click="isViewing = true">Drawing</el-button>
    <el-image-viewer v-if="isViewing" :url-list="[PICTURE]" teleported @close="isViewing = false" />
    <el-checkbox v-model="isLocked">Locked</el-checkbox>
    <el-form ref="form" :model="order" size="large" :disabled="isLocked">
      <el-form-item prop="count" label="Count">
        <el-input-number v-model="order.count" :max="9" />
      </el-form-item>
      <el-form-item prop="wood" label="Wood" :rules="{ required: true, message: 'Choose a wood' }">
        <el-select-v2 v-model="order.wood" :options="woods" :teleported="false" />
      </el-form-item>
    </el-form>
    <template #footer><el-button @click="save">Save</el-button></template>
  </el-dialog>
  <el-menu collapse class="rail"
    ><el-sub-menu index="a"
      ><template #title><i>W</i><span>Woods</span></template
      ><el-menu-item index="b"><span>Stock</span></el-menu-item></el-sub-menu
    ></el-menu
  >
  <output>{{ saved }}</output>
</template>

<style>
.rail span {
  display: none !important;
}
</style>
