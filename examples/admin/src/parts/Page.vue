<script setup lang="ts">
import { computed } from 'vue'
import { useRoute } from 'vue-router'
import { t } from '../settings'

const route = useRoute()
const trail = computed(() =>
  route.matched.flatMap(({ path, meta }) =>
    meta.title ? { path, text: t.value[meta.title] } : [],
  ),
)
</script>

<template>
  <MtSpace block direction="vertical" size="large">
    <MtSpace block wrap justify="space-between">
      <MtSpace block direction="vertical" :size="4">
        <MtBreadcrumb>
          <MtBreadcrumbItem to="/">{{ t.home }}</MtBreadcrumbItem>
          <MtBreadcrumbItem v-for="{ path, text } in trail" :key="path" :to="path">{{
            text
          }}</MtBreadcrumbItem>
        </MtBreadcrumb>
        <h1>{{ trail.at(-1)?.text }}</h1>
      </MtSpace>
      <slot name="actions" />
    </MtSpace>
    <slot />
  </MtSpace>
</template>
