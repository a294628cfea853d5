<script setup lang="ts">
import { MtButton } from '@mortise/button'
import { MtCard } from '@mortise/card'
import { MtCol, MtRow } from '@mortise/row'
import { MtSpace } from '@mortise/space'
</script>

<template>
  <MtRow :gutter="16" style="row-gap: 1rem">
    <MtCol :span="14" :xs="24"
      ><MtCard>
        <template #header><h2>Team plan</h2></template>
        Twelve of twenty seats are taken. The plan renews on 1 April, for €240 a month.
        <template #footer
          ><MtSpace
            ><MtButton type="primary">Add seats</MtButton><MtButton>Invoices</MtButton></MtSpace
          ></template
        >
      </MtCard></MtCol
    >
    <MtCol :span="10" :xs="24" class="stack"
      ><MtCard header="Delivery" shadow="never">Tuesday, between 9 and 12.</MtCard
      ><MtCard shadow="hover">A shadow under the pointer.</MtCard></MtCol
    >
  </MtRow>
</template>
