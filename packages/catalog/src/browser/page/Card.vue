<script setup lang="ts">
import type { Entry } from '../../types'
import { screenshotOf } from './api'

defineProps<{ entry: Entry; variant?: number }>()
defineEmits<{ show: [] }>()
</script>

<template>
  <div class="card" data-tone="primary">
    <div class="picture"><img :src="screenshotOf(entry.id, variant)" alt="" loading="lazy" /></div>
    <div class="card__text">
      <div class="card__head">
        <button type="button" @click="$emit('show')">{{ entry.name }}</button>
        <slot name="score" />
      </div>
      <p class="view-muted">{{ entry.project }} · {{ entry.path ?? 'from a library' }}</p>
      <slot />
    </div>
  </div>
</template>
