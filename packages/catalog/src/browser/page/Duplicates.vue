<script setup lang="ts">
import { MtAlert } from '@mortise/alert'
import { MtEmpty } from '@mortise/empty'
import { MtTag } from '@mortise/tag'
import type { Duplicate, Entry } from '../../types'
import { ask, useAnswer } from './api'
import Card from './Card.vue'

const emit = defineEmits<{ show: [entry: Entry] }>()

const { value: pairs, error } = useAnswer((signal) => ask<Duplicate[]>('duplicates', { signal }))
</script>

<template>
  <div class="sheet">
    <MtAlert v-if="error" type="error" :title="error" :closable="false" />
    <MtEmpty
      v-else-if="pairs?.length === 0"
      description="No two projects have components that look alike"
    />
    <ul v-else class="pairs" aria-label="Components of different projects that look alike">
      <li v-for="{ a, b, score } in pairs" :key="a.id + b.id">
        <Card :entry="a" @show="emit('show', a)" />
        <MtTag type="warning">{{ Math.round(score * 100) }}% alike</MtTag>
        <Card :entry="b" @show="emit('show', b)" />
      </li>
    </ul>
  </div>
</template>
