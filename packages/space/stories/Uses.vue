<script setup lang="ts">
import { MtButton } from '@mortise/button'
import { MtCard } from '@mortise/card'
import { MtInput } from '@mortise/input'
import { MtSpace } from '@mortise/space'
import { ref } from 'vue'

const query = ref('')
</script>

<template>
  <div class="stack">
    <MtSpace wrap
      ><MtInput v-model="query" aria-label="Search" placeholder="Search orders" /><MtButton
        type="primary"
        >Find</MtButton
      ><MtButton v-show="query" @click="query = ''">Clear</MtButton
      ><MtButton>Export</MtButton></MtSpace
    >
    <MtSpace spacer="·" :size="[12, 4]" wrap
      ><span v-for="fact in ['Ash Outlet', '8 March', '4 min read']" :key="fact">{{
        fact
      }}</span></MtSpace
    >
    <MtSpace direction="vertical" fill size="large" class="narrow"
      ><MtCard shadow="never">Standard delivery, in three days</MtCard
      ><MtCard shadow="never">Express</MtCard></MtSpace
    >
  </div>
</template>
