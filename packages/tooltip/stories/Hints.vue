<script setup lang="ts">
import { Copy } from '@lucide/vue'
import { MtButton } from '@mortise/button'
import { MtTooltip } from '@mortise/tooltip'
</script>

<template>
  <div class="row" style="padding-block: 3rem">
    <MtTooltip content="Copy the order’s number" placement="top">
      <MtButton :icon="Copy" aria-label="Copy" />
    </MtTooltip>
    <MtTooltip content="Pay the deposit first">
      <MtButton type="primary" disabled>Ship</MtButton>
    </MtTooltip>
    <MtTooltip effect="light" placement="right">
      <MtButton>Kiln dried</MtButton>
      <template #content
        >Dried to a moisture of 8 to 10 per cent, so that it keeps its shape in a heated
        room.</template
      >
    </MtTooltip>
    <MtTooltip content="Planed on all four sides" placement="left">PAR</MtTooltip>
  </div>
</template>
