<script setup lang="ts">
import { Pencil, Plus, Trash } from '@lucide/vue'
import { MtMessage, type TableColumn } from '@mortise/ui'
import { computed, ref, useTemplateRef } from 'vue'
import type { Product } from '../../shared/model'
import { api, messageOf } from '../api'
import { categoryIcons } from '../categories'
import NoRows from '../parts/NoRows.vue'
import Page from '../parts/Page.vue'
import ProductDialog from '../parts/ProductDialog.vue'
import ProductSearch from '../parts/ProductSearch.vue'
import { day, isNarrow, money, t } from '../settings'
import { useList } from '../use-list'

const list = useList<Product>('/products')
const selected = ref<number[]>([])
const dialog = useTemplateRef('dialog')

const columns = computed((): TableColumn<Product>[] => [
  { type: 'selection' },
  { prop: 'name', label: t.value.product, minWidth: 204, sortable: 'custom' },
  { prop: 'sku', label: t.value.sku, width: 102 },
  { label: t.value.category, width: 102, formatter: (row) => t.value.categories[row.category] },
  { prop: 'price', label: t.value.price, width: 100, align: 'right', sortable: 'custom' },
  { prop: 'stock', label: t.value.stock, width: 96, align: 'right', sortable: 'custom' },
  { columnKey: 'status', label: t.value.status, width: 104 },
  { prop: 'added', label: t.value.added, width: 140, sortable: 'custom' },
  { columnKey: 'actions', label: t.value.actions, width: 92, fixed: !isNarrow.value && 'right' },
])

async function remove(ids: number[], title: string) {
  const confirmButtonText = t.value.delete
  if (!(await MtMessage.confirm(t.value.noUndo, { title, type: 'danger', confirmButtonText })))
    return
  try {
    await api('DELETE', '/products', { query: { ids } })
  } catch (error) {
    return MtMessage.error(messageOf(error))
  }
  selected.value = selected.value.filter((id) => !ids.includes(id))
  MtMessage.success(t.value.deleted)
  await list.load()
}
</script>

<template>
  <Page>
    <template #actions>
      <MtSpace wrap>
        <template v-if="selected.length">
          <MtText type="info">{{ t.selected(selected.length) }}</MtText>
          <MtButton text @click="selected = []">{{ t.clearSelection }}</MtButton>
          <MtButton
            type="danger"
            plain
            :icon="Trash"
            @click="remove(selected, t.deleteSelected(selected.length))"
            >{{ t.delete }}</MtButton
          >
        </template>
        <MtButton type="primary" :icon="Plus" @click="dialog?.open()">{{ t.addProduct }}</MtButton>
      </MtSpace>
    </template>

    <MtCard shadow="never">
      <ProductSearch @search="list.search" />
      <MtTable
        v-model:selected-keys="selected"
        v-loading="list.loading"
        :data="list.rows"
        :columns
        row-key="id"
        :aria-label="t.products"
        @sort-change="list.sortBy"
      >
        <template #cell-name="{ row }">
          <MtSpace size="default">
            <MtAvatar
              :src="row.photo?.url"
              :icon="categoryIcons[row.category]"
              :size="30"
              shape="square"
              alt=""
            />
            {{ row.name }}
          </MtSpace>
        </template>
        <template #cell-price="{ row }">{{ money(row.price) }}</template>
        <template #cell-status="{ row }">
          <MtTag v-if="!row.stock" type="danger" round>{{ t.soldOut }}</MtTag>
          <MtTag v-else-if="row.stock < 20" type="warning" round>{{ t.lowStock }}</MtTag>
          <MtTag v-else type="success" round>{{ t.inStock }}</MtTag>
        </template>
        <template #cell-added="{ row }">{{ day(row.added) }}</template>
        <template #cell-actions="{ row }">
          <MtSpace :size="4">
            <MtButton
              text
              circle
              size="small"
              :icon="Pencil"
              :aria-label="`${t.edit} ${row.name}`"
              @click="dialog?.open(row)"
            />
            <MtButton
              text
              circle
              size="small"
              :icon="Trash"
              :aria-label="`${t.delete} ${row.name}`"
              @click="remove([row.id], t.deleteNamed(row.name))"
            />
          </MtSpace>
        </template>
        <template #empty><NoRows :list /></template>
      </MtTable>
      <template #footer>
        <MtPagination
          v-model:current-page="list.page"
          v-model:page-size="list.size"
          :total="list.total"
          layout="total, sizes, ->, prev, pager, next"
          :pager-count="5"
          @change="list.load"
        />
      </template>
    </MtCard>
    <ProductDialog ref="dialog" @saved="list.load" />
  </Page>
</template>
