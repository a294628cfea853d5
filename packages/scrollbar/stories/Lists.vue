<script setup lang="ts">
import { MtButton } from '@mortise/button'
import { MtScrollbar } from '@mortise/scrollbar'
import { MtTag } from '@mortise/tag'
import { ref } from 'vue'

const log = ref<InstanceType<typeof MtScrollbar>>()
const count = ref(20)
const top = ref(0)
const cities = ['Amsterdam', 'Cairo', 'Lagos', 'Lima', 'Montreal', 'Osaka', 'Singapore', 'Warsaw']
</script>

<template>
  <div class="stack narrow">
    <MtScrollbar
      ref="log"
      max-height="8rem"
      aria-label="Activity"
      @scroll="top = Math.round($event.scrollTop)"
    >
      <p v-for="number in count" :key="number">Order {{ 1030 + number }} was sent</p>
    </MtScrollbar>
    <div class="row">
      <MtButton @click="log?.setScrollTop(0)">To the top</MtButton
      ><MtButton @click="count = 2">Keep two</MtButton><span>{{ top }} px down</span>
    </div>
    <MtScrollbar
      always
      aria-label="Offices"
      view-style="display: flex; gap: 0.5rem; padding-block: 0.5rem"
    >
      <MtTag v-for="city in cities" :key="city" size="large" type="info">{{ city }}</MtTag>
    </MtScrollbar>
  </div>
</template>

<style scoped>
p {
  margin: 0;
  padding: var(--mt-space-2);
  border-block-end: 1px solid var(--mt-color-divider);
}
</style>
