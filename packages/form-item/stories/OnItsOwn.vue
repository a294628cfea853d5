<script setup lang="ts">
import { MtFormItem } from '@mortise/form-item'
import { MtInput } from '@mortise/input'
import { ref } from 'vue'

const email = ref('')
</script>

<template>
  <MtFormItem :value="email" :rules="['required', 'email']" label="Email" class="narrow">
    <MtInput v-model="email" type="email" />
  </MtFormItem>
</template>
