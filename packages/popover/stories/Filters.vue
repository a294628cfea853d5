<script setup lang="ts">
import { MtButton } from '@mortise/button'
import { MtCheckbox } from '@mortise/checkbox'
import { MtPopover } from '@mortise/popover'
import { MtSelect } from '@mortise/select'
import { reactive } from 'vue'

const filter = reactive({ wood: 'Oak', inStock: true })
</script>

<template>
  <div class="row">
    <MtPopover title="Filter boards" trigger="click" placement="bottom-start" width="16rem">
      <template #reference><MtButton>Filter</MtButton></template>
      <template #default="{ hide }">
        <div class="stack">
          <MtSelect v-model="filter.wood" :options="['Ash', 'Oak', 'Walnut']" aria-label="Wood" />
          <MtCheckbox v-model="filter.inStock" label="In stock only" />
          <MtButton type="primary" @click="hide">Show boards</MtButton>
        </div>
      </template>
    </MtPopover>
    <MtPopover
      title="Delivery"
      content="Boards over three metres come by lorry, in two to four working days."
      width="15rem"
    >
      <template #reference><MtButton text>When will it come?</MtButton></template>
    </MtPopover>
  </div>
  <output>{{ filter.wood }}</output>
</template>
