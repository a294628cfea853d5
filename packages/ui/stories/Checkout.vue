<script setup lang="ts">
import {
  MtAlert,
  MtCheckbox,
  MtErrorSummary,
  MtForm,
  MtFormItem,
  MtInput,
  MtRadioGroup,
  MtSelect,
  MtWizard,
  MtWizardStep,
  useForm,
} from '@mortise/ui'
import { computed, nextTick, ref, useTemplateRef } from 'vue'

const cart = [
  { name: 'Dovetail saw', cents: 8900 },
  { name: 'Set of four chisels', cents: 12400 },
]
const countries = ['Austria', 'Denmark', 'France', 'Germany', 'Ireland', 'Netherlands', 'Spain']
const methods = [
  { value: 'ship', label: 'Deliver to me' },
  { value: 'collect', label: 'Collect in store' },
]

const money = (cents: number): string =>
  new Intl.NumberFormat('en', { style: 'currency', currency: 'EUR' }).format(cents / 100)
const digits = (text: string): string => text.replace(/\D/g, '')
const inFours = (value: string): string => value.replace(/\d{4}(?=\d)/g, '$& ')
const withSlash = (value: string): string => value.replace(/^\d\d(?=\d)/, '$&/')

const placed = ref(false)
const receipt = useTemplateRef('receipt')

const form = useForm({
  initialValues: {
    name: '',
    email: '',
    method: 'ship',
    address: { street: '', postcode: '', city: '', country: null as string | null },
    card: { number: '', expiry: '', code: '' },
    remember: false,
  },
  rules: {
    name: 'required',
    email: ['required', 'email'],
    address: { type: 'object', defaultField: 'required' },
    'card.number': ['required', { min: 13, max: 19, message: 'Enter the long number on the card' }],
    'card.expiry': ['required', { pattern: /^(0[1-9]|1[0-2])\d\d$/, message: 'Use MM/YY' }],
    'card.code': ['required', { pattern: /^\d{3,4}$/, message: 'Use 3 or 4 digits' }],
  },
  async onSubmit({ method, address, card }) {
    await new Promise((resolve) => setTimeout(resolve, 500)) // your request
    if (method === 'ship' && address.postcode === '00000') {
      form.setErrors({ 'address.postcode': 'We do not deliver there' })
    } else if (card.number.endsWith('0002')) {
      form.setErrors({ '': 'The card was declined, and you were not charged. Try another.' })
    } else {
      placed.value = true
      await nextTick()
      receipt.value?.focus()
    }
  },
})
const { model } = form

const delivery = computed(() => (model.method === 'ship' ? 690 : 0))
const total = computed(() => cart.reduce((sum, { cents }) => sum + cents, delivery.value))
</script>

<template>
  <main class="checkout">
    <h1>Checkout</h1>

    <div v-if="placed" ref="receipt" class="checkout-receipt" tabindex="-1">
      <MtAlert type="success" title="Your order is placed" :closable="false">
        Thank you, {{ model.name }}. The receipt is on its way to {{ model.email }}.
      </MtAlert>
    </div>

    <MtForm v-else :form label-position="top" hide-required-asterisk>
      <MtWizard :submit-text="`Pay ${money(total)}`">
        <MtWizardStep title="Contact">
          <MtFormItem prop="name" label="Full name"
            ><MtInput v-model="model.name" autocomplete="name"
          /></MtFormItem>
          <MtFormItem prop="email" label="Email">
            <MtInput v-model.trim="model.email" type="email" autocomplete="email" />
          </MtFormItem>
          <MtFormItem prop="method" label="How would you like it?">
            <MtRadioGroup v-model="model.method" :options="methods" border />
          </MtFormItem>
        </MtWizardStep>

        <MtWizardStep
          v-if="model.method === 'ship'"
          title="Delivery"
          description="It arrives in two to four days."
        >
          <MtFormItem prop="address.street" label="Street">
            <MtInput v-model="model.address.street" autocomplete="address-line1" />
          </MtFormItem>
          <div class="checkout-pair">
            <MtFormItem prop="address.postcode" label="Postcode">
              <MtInput v-model.trim="model.address.postcode" autocomplete="postal-code" />
            </MtFormItem>
            <MtFormItem prop="address.city" label="City">
              <MtInput v-model="model.address.city" autocomplete="address-level2" />
            </MtFormItem>
          </div>
          <MtFormItem prop="address.country" label="Country">
            <MtSelect v-model="model.address.country" :options="countries" filterable />
          </MtFormItem>
        </MtWizardStep>

        <MtWizardStep title="Payment">
          <MtErrorSummary v-if="form.errors['']" title="The payment failed" />
          <MtFormItem prop="card.number" label="Card number">
            <MtInput
              v-model="model.card.number"
              :formatter="inFours"
              :parser="digits"
              inputmode="numeric"
              autocomplete="cc-number"
              dir="ltr"
            />
          </MtFormItem>
          <div class="checkout-pair">
            <MtFormItem prop="card.expiry" label="Expiry">
              <MtInput
                v-model="model.card.expiry"
                :formatter="withSlash"
                :parser="digits"
                placeholder="MM/YY"
                inputmode="numeric"
                autocomplete="cc-exp"
                dir="ltr"
              />
            </MtFormItem>
            <MtFormItem prop="card.code" label="Security code">
              <MtInput
                v-model="model.card.code"
                inputmode="numeric"
                autocomplete="cc-csc"
                dir="ltr"
              />
            </MtFormItem>
          </div>
          <MtCheckbox v-model="model.remember" label="Remember this card" />
        </MtWizardStep>
      </MtWizard>
    </MtForm>

    <section class="checkout-summary" aria-labelledby="checkout-summary">
      <h2 id="checkout-summary">Your order</h2>
      <dl>
        <div v-for="{ name, cents } in cart" :key="name">
          <dt>{{ name }}</dt>
          <dd>{{ money(cents) }}</dd>
        </div>
        <div>
          <dt>Delivery</dt>
          <dd>{{ delivery ? money(delivery) : 'Free' }}</dd>
        </div>
        <div>
          <dt>Total</dt>
          <dd>{{ money(total) }}</dd>
        </div>
      </dl>
    </section>
  </main>
</template>

<style>
.checkout {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  align-items: start;
  gap: var(--mt-space-5) 3rem;
  max-inline-size: 54rem;
  margin-inline: auto;
}

@media (width > 48rem) {
  .checkout {
    grid-template-columns: minmax(0, 1fr) 17rem;
  }
}

.checkout > h1 {
  grid-column: 1 / -1;
  margin: 0;
  font-size: 1.5rem;
  font-weight: var(--mt-font-weight-bold);
}

.checkout-receipt {
  outline: 0;
}

.checkout-pair {
  display: grid;
  grid-template-columns: 1fr 1fr;
  column-gap: var(--mt-space-4);
}

.checkout-summary {
  padding: var(--mt-space-5);
  border-radius: var(--mt-radius-lg);
  background: var(--mt-color-fill);
}

.checkout-summary :is(h2, dl, dd) {
  margin: 0;
}

.checkout-summary h2 {
  font-size: var(--mt-font-size-lg);
  font-weight: var(--mt-font-weight-bold);
}

.checkout-summary dl > div {
  display: flex;
  justify-content: space-between;
  gap: var(--mt-space-4);
  margin-block-start: var(--mt-space-3);
  font-variant-numeric: tabular-nums;
}

.checkout-summary dl > div:last-child {
  padding-block-start: var(--mt-space-3);
  border-block-start: 1px solid var(--mt-color-divider);
  font-size: var(--mt-font-size-lg);
  font-weight: var(--mt-font-weight-bold);
}
</style>
