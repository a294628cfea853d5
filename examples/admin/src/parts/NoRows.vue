<script setup lang="ts">
import { t } from '../settings'
import type { List } from '../use-list'

defineProps<{ list: List<unknown> }>()
</script>

<template>
  <MtSkeleton v-if="list.loading && !list.failure" :rows="5" />
  <MtEmpty v-else-if="list.failure" role="alert" :description="`${t.notLoaded} · ${list.failure}`">
    <MtButton type="primary" @click="list.load">{{ t.retry }}</MtButton>
  </MtEmpty>
  <MtEmpty v-else role="status" :description="t.nothingFound" />
</template>
