<script setup lang="ts">
import { MtButton } from '@mortise/button'
import type { Viewer } from './use-viewer'

const props = defineProps<{ viewer: Viewer }>()

const { path, choose } = props.viewer
</script>

<template>
  <nav v-if="path.length > 1" class="view-path" aria-label="Layers around the chosen one">
    <template v-for="(each, at) in path" :key="each.id">
      <span v-if="at" aria-hidden="true">›</span>
      <MtButton
        link
        size="small"
        :type="at < path.length - 1 ? 'primary' : 'default'"
        :aria-current="at === path.length - 1 || undefined"
        @click="choose(each.id)"
      >
        {{ each.name || each.kind }}
      </MtButton>
    </template>
  </nav>
</template>
