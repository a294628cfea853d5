<script setup lang="ts">
import { Plus } from '@lucide/vue'
import type { TableColumn } from '@mortise/ui'
import { computed } from 'vue'
import { RouterLink } from 'vue-router'
import type { Order } from '../../shared/model'
import NoRows from '../parts/NoRows.vue'
import Page from '../parts/Page.vue'
import { day, money, t } from '../settings'
import { useList } from '../use-list'

const list = useList<Order>('/orders')

const columns = computed((): TableColumn<Order>[] => [
  { prop: 'id', label: t.value.order, width: 110, sortable: 'custom' },
  { prop: 'customer', label: t.value.customer, minWidth: 180, sortable: 'custom' },
  { prop: 'due', label: t.value.due, width: 160, sortable: 'custom' },
  { prop: 'items', label: t.value.items, width: 100, align: 'right' },
  { prop: 'total', label: t.value.total, width: 140, align: 'right', sortable: 'custom' },
])
</script>

<template>
  <Page>
    <template #actions>
      <MtButton :tag="RouterLink" to="/orders/new" type="primary" :icon="Plus">{{
        t.newOrder
      }}</MtButton>
    </template>

    <MtCard shadow="never">
      <MtTable
        v-loading="list.loading"
        :data="list.rows"
        :columns
        row-key="id"
        :aria-label="t.orders"
        @sort-change="list.sortBy"
      >
        <template #cell-due="{ row }">{{ day(row.due) }}</template>
        <template #cell-total="{ row }">{{ money(row.total) }}</template>
        <template #empty><NoRows :list /></template>
      </MtTable>
      <template #footer>
        <MtPagination
          v-model:current-page="list.page"
          :total="list.total"
          layout="total, ->, prev, pager, next"
          @change="list.load"
        />
      </template>
    </MtCard>
  </Page>
</template>
