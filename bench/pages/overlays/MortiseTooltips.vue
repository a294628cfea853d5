<script setup lang="ts">
import { MtTooltip } from '@mortise/tooltip'
import '@mortise/tooltip/style'
import { useFields } from '../fields'

const { keys } = useFields()
</script>

<template>
  <div>
    <MtTooltip v-for="key in keys" :key content="Hint"
      ><button>{{ key }}</button></MtTooltip
    >
  </div>
</template>
