<script setup lang="ts">
import { Plus, Trash } from '@lucide/vue'
import { MtMessage, useForm, type TableColumn } from '@mortise/ui'
import { computed, reactive } from 'vue'
import { RouterLink, useRouter } from 'vue-router'
import {
  orderRules,
  type Order,
  type OrderDraft,
  type OrderLine,
  type Page as Found,
  type Product,
} from '../../shared/model'
import { api, errorsOf } from '../api'
import Page from '../parts/Page.vue'
import { money, t } from '../settings'

const router = useRouter()
const blankLine = (): OrderLine => ({ productId: null, quantity: 1 })
const blank: OrderDraft = { customer: '', due: null, lines: [blankLine()] }

const form = useForm({
  initialValues: blank,
  rules: orderRules,
  labels: () => ({ 'lines.*.productId': t.value.product, 'lines.*.quantity': t.value.quantity }),
  async onSubmit(body) {
    try {
      const { id } = await api<Order>('POST', '/orders', { body })
      MtMessage.success(t.value.placed(id))
    } catch (error) {
      form.setErrors(errorsOf(error))
      return
    }
    await router.push('/orders')
  },
})

const prices = reactive(new Map<number | null, number>())
const priceOf = (line: OrderLine) => prices.get(line.productId) ?? 0
const amountOf = (line: OrderLine) => priceOf(line) * (line.quantity ?? 0)
const total = computed(() => form.model.lines.reduce((sum, line) => sum + amountOf(line), 0))

async function findProducts(text: string, { signal }: { signal: AbortSignal }) {
  const query = { text, sort: 'name', size: 100 }
  const { rows } = await api<Found<Product>>('GET', '/products', { query, signal })
  for (const { id, price } of rows) prices.set(id, price)
  return rows.map(({ id, name }) => ({ value: id, label: name }))
}

const columns = computed((): TableColumn<OrderLine>[] => [
  { prop: 'productId', label: t.value.product, minWidth: 220 },
  { prop: 'quantity', label: t.value.quantity, width: 170 },
  { label: t.value.price, width: 120, align: 'right', formatter: (row) => money(priceOf(row)) },
  { label: t.value.amount, width: 130, align: 'right', formatter: (row) => money(amountOf(row)) },
  { columnKey: 'actions', label: t.value.actions, width: 88, align: 'center' },
])
</script>

<template>
  <Page>
    <MtForm :form label-position="top">
      <MtCard shadow="never">
        <MtRow>
          <MtCol :sm="12" :lg="8">
            <MtFormItem prop="customer" :label="t.customer"
              ><MtInput v-model="form.model.customer"
            /></MtFormItem>
          </MtCol>
          <MtCol :sm="12" :lg="8">
            <MtFormItem prop="due" :label="t.due"
              ><MtDatePicker v-model="form.model.due"
            /></MtFormItem>
          </MtCol>
        </MtRow>
        <MtSpace block direction="vertical" size="large">
          <MtTable :data="form.model.lines" :columns :aria-label="t.lines">
            <template #cell-productId="{ row, $index }">
              <MtFormItem :prop="`lines.${$index}.productId`">
                <MtSelect
                  v-model="row.productId"
                  :remote-method="findProducts"
                  :placeholder="t.nameOrSku"
                  filterable
                  :aria-label="t.product"
                />
              </MtFormItem>
            </template>
            <template #cell-quantity="{ row, $index }">
              <MtFormItem :prop="`lines.${$index}.quantity`">
                <MtInputNumber v-model="row.quantity" :min="1" :aria-label="t.quantity" />
              </MtFormItem>
            </template>
            <template #cell-actions="{ $index }">
              <MtButton
                text
                circle
                :icon="Trash"
                :aria-label="t.removeLine($index + 1)"
                :disabled="form.model.lines.length === 1"
                @click="form.model.lines.splice($index, 1)"
              />
            </template>
          </MtTable>
          <MtSpace block wrap justify="space-between">
            <MtButton
              :icon="Plus"
              :disabled="form.model.lines.length >= orderRules.lines.max"
              @click="form.model.lines.push(blankLine())"
              >{{ t.addLine }}</MtButton
            >
            <MtText tag="b" size="large">{{ t.total }} {{ money(total) }}</MtText>
          </MtSpace>
        </MtSpace>
        <template #footer>
          <MtSpace block justify="end">
            <MtButton :tag="RouterLink" to="/orders">{{ t.cancel }}</MtButton>
            <MtButton type="primary" native-type="submit">{{ t.placeOrder }}</MtButton>
          </MtSpace>
        </template>
      </MtCard>
    </MtForm>
  </Page>
</template>
