<script setup lang="ts">
import { MtButton } from '@mortise/button'

const types = ['default', 'primary', 'success', 'warning', 'danger', 'info'] as const
const looks = [{}, { plain: true }, { round: true }, { text: true }, { link: true }]
</script>

<template>
  <div class="stack">
    <div v-for="(look, index) in looks" :key="index" class="row">
      <MtButton v-for="type in types" :key="type" :type="type" v-bind="look">
        {{ type[0].toUpperCase() + type.slice(1) }}
      </MtButton>
    </div>
  </div>
</template>
