<script setup lang="ts">
import { toJson } from './export'
import { useDesigner } from './use-designer'

const { config } = useDesigner()
</script>

<template>
  <pre class="mt-form-designer__json" tabindex="0" role="group" aria-label="JSON" dir="ltr">{{
    toJson(config)
  }}</pre>
</template>
