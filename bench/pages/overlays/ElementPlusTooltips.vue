<script setup lang="ts">
import { ElTooltip } from 'element-plus'
import 'element-plus/es/components/tooltip/style/css'
import { useFields } from '../fields'

const { keys } = useFields()
</script>

<template>
  <div>
    <ElTooltip v-for="key in keys" :key content="Hint"
      ><button>{{ key }}</button></ElTooltip
    >
  </div>
</template>
