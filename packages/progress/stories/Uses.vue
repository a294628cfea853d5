<script setup lang="ts">
import { MtProgress } from '@mortise/progress'
</script>

<template>
  <div class="stack wide">
    <MtProgress :percentage="45" aria-label="Upload" />
    <MtProgress :percentage="100" status="success" aria-label="Backup" />
    <MtProgress :percentage="70" status="exception" aria-label="Import" />
    <MtProgress indeterminate aria-label="Search" />
    <MtProgress :percentage="63" :stroke-width="20" text-inside striped-flow aria-label="Export" />
    <MtProgress
      :percentage="8"
      :stroke-width="20"
      text-inside
      color="#0b7285"
      aria-label="Storage"
    />
    <div class="row" style="gap: 1.5rem">
      <MtProgress type="circle" :percentage="25" aria-label="Profile" />
      <MtProgress type="dashboard" :percentage="60" aria-label="Seats" :format="() => '12 of 20'" />
      <MtProgress type="circle" :percentage="85" :width="72" status="warning" aria-label="Quota" />
      <MtProgress
        type="circle"
        :percentage="100"
        :width="48"
        :stroke-width="4"
        aria-label="Tests"
      />
      <MtProgress type="circle" indeterminate :width="48" :stroke-width="4" aria-label="Sync" />
    </div>
  </div>
</template>
