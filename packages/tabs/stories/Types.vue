<script setup lang="ts">
import { MtTabPane, MtTabs, type TabName } from '@mortise/tabs'
import { ref } from 'vue'

const sheets = ref(['January', 'February', 'March', 'April', 'May', 'June', 'July', 'August'])
const sheet = ref<TabName>('July')
let added = 0

function add() {
  sheet.value = `Sheet ${++added}`
  sheets.value.push(sheet.value)
}

function remove(name: TabName) {
  sheets.value = sheets.value.filter((each) => each !== name)
}
</script>

<template>
  <div class="stack wide" style="gap: 2rem">
    <MtTabs aria-label="Order">
      <MtTabPane label="Summary">Two oak shelves, to be delivered on Friday.</MtTabPane>
      <MtTabPane label="Payment">Paid by card on 3 March.</MtTabPane>
      <MtTabPane label="Returns" disabled>Nothing was returned.</MtTabPane>
      <MtTabPane label="History">Ordered on 3 March, and packed on 5 March.</MtTabPane>
    </MtTabs>

    <MtTabs
      v-model="sheet"
      type="card"
      editable
      aria-label="Sheets"
      @tab-add="add"
      @tab-remove="remove"
    >
      <MtTabPane v-for="name in sheets" :key="name" :name :label="name">
        The accounts for {{ name }}.
      </MtTabPane>
    </MtTabs>

    <MtTabs type="border-card" stretch aria-label="Delivery">
      <MtTabPane label="Courier">At your door in two working days.</MtTabPane>
      <MtTabPane label="Pick up">Ready at the workshop from tomorrow.</MtTabPane>
    </MtTabs>

    <MtTabs tab-position="left" aria-label="Settings">
      <MtTabPane label="Profile">Your name and picture, as customers see them.</MtTabPane>
      <MtTabPane label="Security">Your password and your signed-in devices.</MtTabPane>
      <MtTabPane label="Billing">Your plan and past invoices.</MtTabPane>
    </MtTabs>

    <MtTabs type="card" tab-position="right" aria-label="Wood">
      <MtTabPane label="Oak">Hard and open-grained.</MtTabPane>
      <MtTabPane label="Ash">Pale and springy.</MtTabPane>
    </MtTabs>

    <MtTabs type="border-card" tab-position="bottom" size="small" aria-label="Drawing">
      <MtTabPane label="Front">900 mm wide and 1,800 mm high.</MtTabPane>
      <MtTabPane label="Side">320 mm deep.</MtTabPane>
    </MtTabs>
  </div>
</template>
