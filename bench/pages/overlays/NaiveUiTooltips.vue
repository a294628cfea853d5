<script setup lang="ts">
import { NTooltip } from 'naive-ui'
import { useFields } from '../fields'

const { keys } = useFields()
</script>

<template>
  <div>
    <NTooltip v-for="key in keys" :key
      ><template #trigger
        ><button>{{ key }}</button></template
      >Hint</NTooltip
    >
  </div>
</template>
