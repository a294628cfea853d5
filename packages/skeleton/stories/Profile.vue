<script setup lang="ts">
import { MtAvatar } from '@mortise/avatar'
import { MtSkeleton, MtSkeletonItem } from '@mortise/skeleton'
import { MtSwitch } from '@mortise/switch'
import { ref } from 'vue'

const loading = ref(true)
</script>

<template>
  <div class="stack narrow">
    <MtSwitch v-model="loading" active-text="Still loading" />
    <MtSkeleton :loading="loading" animated>
      <template #template
        ><div class="row">
          <MtSkeletonItem variant="circle" /><MtSkeletonItem
            variant="h3"
            style="inline-size: 8rem"
          /></div
      ></template>
      <div class="row"><MtAvatar>AO</MtAvatar><strong>Ash Outlet</strong></div>
    </MtSkeleton>
    <MtSkeleton :loading="loading" animated :rows="2"
      >The outlet sells offcuts and seconds, and takes returns. It opened in March 2021, and stands
      beside the mill.</MtSkeleton
    >
    <template v-if="loading"
      ><MtSkeletonItem variant="image" /><MtSkeletonItem variant="button"
    /></template>
  </div>
</template>
