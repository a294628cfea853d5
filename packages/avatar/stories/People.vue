<script setup lang="ts">
import { MtAvatar } from '@mortise/avatar'

const shapes = ['circle', 'square'] as const
const picture = `data:image/svg+xml,${encodeURIComponent(
  `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 40 40"><path fill="#ffd8a8" d="M0 0h40v40H0z"/>
  <circle cx="20" cy="15" r="10" fill="#2b2118"/><circle cx="20" cy="18" r="7" fill="#9c6644"/>
  <circle cx="20" cy="42" r="15" fill="#0b7285"/></svg>`,
)}`
</script>

<template>
  <div class="stack">
    <div v-for="shape in shapes" :key="shape" class="row">
      <MtAvatar :shape="shape" :src="picture" :size="72" alt="Ash Outlet" />
      <MtAvatar :shape="shape" size="large" alt="Bo Lindqvist">BL</MtAvatar>
      <MtAvatar :shape="shape" src="data:image/png," alt="Chen Wei">CW</MtAvatar>
      <MtAvatar :shape="shape" alt="A guest" />
      <MtAvatar :shape="shape" size="small" alt="Dara Novak">DN</MtAvatar>
    </div>
  </div>
</template>
