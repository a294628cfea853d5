<script setup lang="ts">
import { MtFormDesigner } from '@mortise/form-designer'
import { parseConfig } from '@mortise/schema-form'
import { ref } from 'vue'
import booking from '../../schema-form/stories/booking.json'
import { request } from '../../schema-form/stories/pretend-server'

const config = ref(parseConfig(booking))
</script>

<template>
  <MtFormDesigner v-model="config" :request />
</template>
