<script setup lang="ts">
import { useFields } from '../fields'

const { keys } = useFields()
</script>

<template>
  <div>
    <button v-for="key in keys" :key title="Hint">{{ key }}</button>
  </div>
</template>
