<script setup lang="ts">
import { MtButton, MtButtonGroup } from '@mortise/button'
</script>

<template>
  <div class="stack">
    <div class="mt-spaced">
      <MtButton type="primary">Publish</MtButton>
      <MtButton>Save a draft</MtButton>
      <MtButtonGroup aria-label="History">
        <MtButton>Undo</MtButton>
        <MtButton>Redo</MtButton>
      </MtButtonGroup>
      <MtButton>Preview</MtButton>
      <div class="row" style="margin-block-start: 1rem">
        <MtButton>Import</MtButton>
        <MtButton>Export</MtButton>
      </div>
    </div>
    <div class="toolbar" style="--mt-button-gap: 1rem">
      <MtButton>Archive</MtButton>
      <MtButton type="danger" plain>Delete</MtButton>
    </div>
  </div>
</template>
