<script setup lang="ts">
import { ArrowDown, ArrowUp, Pencil, Plus, Trash } from '@lucide/vue'
import {
  MtButton,
  MtDatePicker,
  MtFieldArray,
  MtForm,
  MtFormItem,
  MtInput,
  MtInputNumber,
  MtMessage,
  MtRadioGroup,
  MtSelect,
  useFieldArray,
  useForm,
} from '@mortise/ui'
import { computed, ref, useTemplateRef } from 'vue'

interface Line {
  item: string
  quantity: number | null
  price: number | null
  tax: number
}

const customers = ['Ash & Elm Interiors', 'Harbour Boatyard', 'Northside Library']
const taxRates = [0, 7, 19].map((value) => ({ value, label: `${value}%` }))
const newLine: Line = { item: '', quantity: 1, price: null, tax: 19 }

const form = useForm({
  initialValues: {
    customer: customers[0] as string | null,
    due: '2027-01-31',
    lines: [
      { item: 'Oak shelf, 120 cm', quantity: 3, price: 84.5, tax: 19 },
      { item: 'Fitting, per hour', quantity: 2.5, price: 60, tax: 19 },
      { item: 'Care handbook', quantity: 1, price: 12.9, tax: 7 },
    ] as Line[],
  },
  rules: {
    customer: 'required',
    due: ['required', 'date'],
    lines: { type: 'array', min: 1, message: 'Add at least one line' },
  },
  async onSubmit(values) {
    await new Promise((resolve) => setTimeout(resolve, 400)) // your request
    form.setInitialValues(values)
    MtMessage.success('Invoice saved')
  },
})
const { model } = form
const lines = useFieldArray('lines', { form })

// Money is summed in whole cents, and each line is rounded once.
const net = ({ quantity, price }: Line): number =>
  Math.round((quantity ?? 0) * Math.round((price ?? 0) * 100))
const sum = (part: (line: Line) => number): number =>
  model.lines.reduce((all, line) => all + part(line), 0)
const subtotal = computed(() => sum(net))
const tax = computed(() => sum((line) => Math.round((net(line) * line.tax) / 100)))
const money = (cents: number): string =>
  new Intl.NumberFormat('en', { style: 'currency', currency: 'EUR' }).format(cents / 100)

// One dialog and one form serve both adding and editing: only the baseline differs.
const dialog = useTemplateRef('dialog')
const editing = ref<number>()
const lineForm = useForm({
  initialValues: newLine,
  rules: { item: { required: true, whitespace: true }, quantity: 'required', price: 'required' },
  onSubmit(line) {
    if (editing.value === undefined) lines.push(line)
    else Object.assign(model.lines[editing.value], line)
    dialog.value?.close()
  },
})

function openLine(index?: number): void {
  editing.value = index
  lineForm.setInitialValues(index === undefined ? newLine : model.lines[index])
  lineForm.resetFields()
  dialog.value?.showModal()
}

const announcement = ref('')

function move(from: number, to: number): void {
  lines.move(from, to)
  announcement.value = `${model.lines[to].item} is now line ${to + 1}`
}

function remove(index: number): void {
  announcement.value = `${model.lines[index].item} was removed`
  lines.remove(index)
}

async function discard(): Promise<void> {
  const options = {
    title: 'Discard your changes?',
    type: 'danger',
    confirmButtonText: 'Discard',
  } as const
  if (await MtMessage.confirm('The invoice goes back to how it was last saved.', options))
    form.resetFields()
}
</script>

<template>
  <main class="invoice">
    <header>
      <h1>Invoice 2026-114</h1>
      <span role="status"
        ><span v-if="form.dirty" class="invoice-mark" data-tone="warning"
          >Unsaved changes</span
        ></span
      >
    </header>

    <MtForm :form label-position="top" hide-required-asterisk>
      <div class="invoice-pair">
        <MtFormItem prop="customer" label="Customer">
          <MtSelect v-model="model.customer" :options="customers" filterable />
        </MtFormItem>
        <MtFormItem prop="due" label="Due date"><MtDatePicker v-model="model.due" /></MtFormItem>
      </div>

      <MtFieldArray prop="lines" label="Lines">
        <ol class="invoice-lines">
          <li v-for="{ key, index, value: line } in lines.fields" :key>
            <div class="invoice-item">
              <strong>{{ line.item }}</strong>
              <bdi
                >{{ line.quantity }} × {{ money((line.price ?? 0) * 100) }} · {{ line.tax }}%
                tax</bdi
              >
            </div>
            <strong>{{ money(net(line)) }}</strong>
            <div class="invoice-tools">
              <MtButton
                text
                size="small"
                :icon="ArrowUp"
                :aria-label="`Move ${line.item} up`"
                :disabled="index === 0"
                @click="move(index, index - 1)"
              />
              <MtButton
                text
                size="small"
                :icon="ArrowDown"
                :aria-label="`Move ${line.item} down`"
                :disabled="index === model.lines.length - 1"
                @click="move(index, index + 1)"
              />
              <MtButton
                text
                size="small"
                :icon="Pencil"
                :aria-label="`Edit ${line.item}`"
                @click="openLine(index)"
              />
              <MtButton
                text
                size="small"
                type="danger"
                :icon="Trash"
                :aria-label="`Remove ${line.item}`"
                @click="remove(index)"
              />
            </div>
          </li>
        </ol>
        <MtButton :icon="Plus" @click="openLine()">Add line</MtButton>
      </MtFieldArray>
      <span class="invoice-quiet" aria-live="polite">{{ announcement }}</span>

      <dl class="invoice-totals">
        <dt>Subtotal</dt>
        <dd>{{ money(subtotal) }}</dd>
        <dt>Tax</dt>
        <dd>{{ money(tax) }}</dd>
        <dt>Total</dt>
        <dd>{{ money(subtotal + tax) }}</dd>
      </dl>

      <div class="invoice-actions">
        <MtButton :disabled="!form.dirty" @click="discard">Discard changes</MtButton>
        <MtButton type="primary" native-type="submit">Save invoice</MtButton>
      </div>
    </MtForm>

    <dialog ref="dialog" aria-labelledby="invoice-line">
      <h2 id="invoice-line">{{ editing === undefined ? 'Add line' : 'Edit line' }}</h2>
      <MtForm :form="lineForm" label-position="top" hide-required-asterisk>
        <MtFormItem prop="item" label="Item"><MtInput v-model="lineForm.model.item" /></MtFormItem>
        <div class="invoice-pair">
          <MtFormItem prop="quantity" label="Quantity"
            ><MtInputNumber v-model="lineForm.model.quantity" :min="0"
          /></MtFormItem>
          <MtFormItem prop="price" label="Unit price">
            <MtInputNumber
              v-model="lineForm.model.price"
              :min="0"
              :precision="2"
              :controls="false"
              prepend="€"
            />
          </MtFormItem>
        </div>
        <MtFormItem prop="tax" label="Tax rate">
          <MtRadioGroup v-model="lineForm.model.tax" :options="taxRates" type="button" />
        </MtFormItem>
        <div class="invoice-actions">
          <MtButton @click="dialog?.close()">Cancel</MtButton>
          <MtButton type="primary" native-type="submit">{{
            editing === undefined ? 'Add' : 'Apply'
          }}</MtButton>
        </div>
      </MtForm>
    </dialog>
  </main>
</template>

<style>
.invoice {
  max-inline-size: 44rem;
  margin-inline: auto;
}

.invoice header {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: var(--mt-space-1) var(--mt-space-3);
  margin-block-end: var(--mt-space-5);
}

.invoice :is(h1, h2, strong) {
  margin: 0;
  font-weight: var(--mt-font-weight-bold);
}

.invoice h1 {
  font-size: 1.5rem;
}

.invoice-mark {
  padding: 2px var(--mt-space-2);
  border: 1px solid var(--mt-tone-line);
  border-radius: var(--mt-radius-full);
  background: var(--mt-tone-soft);
  color: var(--mt-tone-ink);
  font-size: var(--mt-font-size-xs);
}

.invoice-pair {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(10rem, 1fr));
  column-gap: var(--mt-space-4);
}

.invoice-lines {
  margin: 0 0 var(--mt-space-4);
  padding: 0;
  border-block-start: 1px solid var(--mt-color-divider);
  list-style: none;
}

.invoice-lines > li {
  display: grid;
  grid-template-columns: minmax(0, 1fr) auto auto;
  align-items: center;
  gap: var(--mt-space-1) var(--mt-space-4);
  padding-block: var(--mt-space-3);
  border-block-end: 1px solid var(--mt-color-divider);
}

.invoice-item {
  display: grid;
  justify-items: start;
  overflow-wrap: anywhere;
}

.invoice-item > bdi {
  color: var(--mt-color-text-muted);
}

.invoice-tools {
  display: flex;
  justify-content: end;
}

@media (width <= 30rem) {
  /* The mark has a line of its own, there before it shows, so that nothing jumps. */
  .invoice header {
    display: grid;
    grid-template-rows: auto 1.5rem;
    margin-block-end: var(--mt-space-2);
  }

  .invoice-lines > li {
    grid-template-columns: minmax(0, 1fr) auto;
    align-items: start;
  }

  .invoice-tools {
    grid-column: 1 / -1;
    gap: var(--mt-space-2);
  }
}

.invoice-totals {
  display: grid;
  grid-template-columns: auto auto;
  justify-content: end;
  gap: var(--mt-space-2) 3rem;
  margin: 0 0 var(--mt-space-5);
  font-variant-numeric: tabular-nums;
}

.invoice-totals > dd {
  margin: 0;
  text-align: end;
}

.invoice-totals > :nth-last-child(-n + 2) {
  font-size: var(--mt-font-size-lg);
  font-weight: var(--mt-font-weight-bold);
}

.invoice-actions {
  display: flex;
  flex-wrap: wrap;
  justify-content: end;
  gap: var(--mt-space-2);
}

.invoice-quiet {
  position: absolute;
  inline-size: 1px;
  overflow: hidden;
  clip-path: inset(50%);
  white-space: nowrap;
}

.invoice dialog {
  box-sizing: border-box;
  inline-size: 28rem;
  max-inline-size: calc(100vw - 2rem);
  margin: auto;
  padding: var(--mt-space-5);
  border: 1px solid var(--mt-color-divider);
  border-radius: var(--mt-radius-lg);
  background: var(--mt-color-surface-raised);
  box-shadow: var(--mt-shadow);
  color: inherit;
}

.invoice dialog::backdrop {
  background: #0007;
}

.invoice dialog h2 {
  margin-block-end: var(--mt-space-4);
  font-size: var(--mt-font-size-xl);
}
</style>
