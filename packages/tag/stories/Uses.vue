<script setup lang="ts">
import { MtTag } from '@mortise/tag'
import { ref } from 'vue'

const effects = ['light', 'dark', 'plain'] as const
const statuses = { primary: 'New', success: 'Paid', info: 'Draft', warning: 'Due', danger: 'Late' }
const topics = ref([
  'Design',
  'Billing',
  'Research',
  'Questions about customs and shipping to other countries',
])
</script>

<template>
  <div class="stack">
    <div v-for="effect in effects" :key="effect" class="row">
      <MtTag v-for="(text, type) in statuses" :key="type" :type="type" :effect="effect">{{
        text
      }}</MtTag>
    </div>
    <div class="row">
      <MtTag size="small">Small</MtTag><MtTag round>Round</MtTag><MtTag size="large">Large</MtTag
      ><MtTag color="#0b7285">Own colour</MtTag>
    </div>
    <div class="row">
      <MtTag v-for="(topic, at) in topics" :key="topic" closable @close="topics.splice(at, 1)">{{
        topic
      }}</MtTag>
    </div>
  </div>
</template>
