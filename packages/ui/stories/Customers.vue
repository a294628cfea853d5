<script setup lang="ts">
import { CircleHelp, Plus } from '@lucide/vue'
import { MtAvatar } from '@mortise/avatar'
import { MtButton } from '@mortise/button'
import { MtCard } from '@mortise/card'
import { MtDialog } from '@mortise/dialog'
import { MtForm, useForm } from '@mortise/form'
import { MtFormItem } from '@mortise/form-item'
import { MtInput } from '@mortise/input'
import { MtInputNumber } from '@mortise/input-number'
import { MtMessage } from '@mortise/message'
import { MtPopconfirm } from '@mortise/popconfirm'
import { MtCol, MtRow } from '@mortise/row'
import { MtSelect } from '@mortise/select'
import { MtTabPane, MtTabs } from '@mortise/tabs'
import { MtTag } from '@mortise/tag'
import { MtTooltip } from '@mortise/tooltip'
import { ref } from 'vue'

const blank = {
  id: 0,
  name: '',
  trade: null as string | null,
  email: '',
  phone: '',
  taxNumber: '',
  creditLimit: null as number | null,
}
const customers = ref<(typeof blank)[]>([
  {
    ...blank,
    id: 1,
    name: 'Northern Stairs',
    trade: 'Joinery',
    email: 'office@example.com',
    taxNumber: 'GB123456789',
    creditLimit: 5000,
  },
  {
    ...blank,
    id: 2,
    name: 'Harbour Boats',
    trade: 'Boatyard',
    email: 'yard@example.com',
    taxNumber: 'GB987654321',
  },
])
let lastId = 2

const isOpen = ref(false)
const tab = ref('contact')

const form = useForm({
  initialValues: blank,
  rules: { name: 'required', trade: 'required', email: 'email', taxNumber: 'required' },
  onSubmit(values) {
    const stored = customers.value.find(({ id }) => id === values.id)
    if (stored) Object.assign(stored, values)
    else customers.value.push({ ...values, id: ++lastId })
    isOpen.value = false
    MtMessage.success(`Saved ${values.name}`)
  },
})

function open(customer = blank): void {
  form.setInitialValues(customer)
  form.resetFields()
  tab.value = 'contact'
  isOpen.value = true
}

function remove(): void {
  customers.value = customers.value.filter(({ id }) => id !== form.model.id)
  isOpen.value = false
}
</script>

<template>
  <MtCard class="wide">
    <template #header>
      <div class="line">
        <span class="grow">Customers</span>
        <MtButton type="primary" :icon="Plus" @click="open()">Add</MtButton>
      </div>
    </template>
    <div class="stack">
      <div v-for="customer in customers" :key="customer.id" class="line">
        <MtAvatar aria-hidden="true">{{ customer.name[0] }}</MtAvatar>
        <span class="grow"
          >{{ customer.name }} <MtTag type="info" size="small">{{ customer.trade }}</MtTag></span
        >
        <MtButton :aria-label="`Edit ${customer.name}`" @click="open(customer)">Edit</MtButton>
      </div>
    </div>
  </MtCard>

  <MtDialog
    v-model="isOpen"
    :title="form.model.id ? 'Edit a customer' : 'Add a customer'"
    width="44rem"
    :close-on-click-modal="false"
  >
    <MtForm id="customer" :form>
      <MtTabs v-model="tab" aria-label="Details">
        <MtTabPane name="contact" label="Contact">
          <MtRow :gutter="24">
            <MtCol :sm="12">
              <MtFormItem prop="name" label="Name"
                ><MtInput v-model="form.model.name"
              /></MtFormItem>
            </MtCol>
            <MtCol :sm="12">
              <MtFormItem prop="trade" label="Trade">
                <MtSelect
                  v-model="form.model.trade"
                  :options="['Boatyard', 'Builder', 'Joinery']"
                />
              </MtFormItem>
            </MtCol>
            <MtCol :sm="12">
              <MtFormItem prop="email" label="Email"
                ><MtInput v-model="form.model.email" type="email"
              /></MtFormItem>
            </MtCol>
            <MtCol :sm="12">
              <MtFormItem prop="phone" label="Telephone"
                ><MtInput v-model="form.model.phone" type="tel"
              /></MtFormItem>
            </MtCol>
          </MtRow>
        </MtTabPane>
        <MtTabPane name="billing" label="Billing" lazy>
          <MtRow :gutter="24">
            <MtCol :sm="12">
              <MtFormItem prop="taxNumber" label="Tax number">
                <MtInput v-model="form.model.taxNumber" style="flex: 1" />
                <MtTooltip content="It is printed at the foot of their letters." placement="top">
                  <MtButton text :icon="CircleHelp" aria-label="Where to find it" />
                </MtTooltip>
              </MtFormItem>
            </MtCol>
            <MtCol :sm="12">
              <MtFormItem prop="creditLimit" label="Credit limit">
                <MtInputNumber v-model="form.model.creditLimit" :min="0" :step="500" />
              </MtFormItem>
            </MtCol>
          </MtRow>
        </MtTabPane>
      </MtTabs>
    </MtForm>
    <template #footer>
      <MtPopconfirm
        v-if="form.model.id"
        title="Delete this customer?"
        confirm-button-type="danger"
        placement="top"
        @confirm="remove"
      >
        <template #reference
          ><MtButton type="danger" text style="margin-inline-end: auto">Delete</MtButton></template
        >
      </MtPopconfirm>
      <MtButton @click="isOpen = false">Cancel</MtButton>
      <MtButton type="primary" native-type="submit" form="customer">Save</MtButton>
    </template>
  </MtDialog>
</template>

<style scoped>
.line {
  display: flex;
  align-items: center;
  gap: var(--mt-space-3);
}

.grow {
  flex: 1;
}
</style>
