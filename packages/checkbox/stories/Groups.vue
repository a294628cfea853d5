<script setup lang="ts">
import { MtCheckbox, MtCheckboxButton, MtCheckboxGroup } from '@mortise/checkbox'
import { MtForm } from '@mortise/form'
import { MtFormItem } from '@mortise/form-item'
import { reactive } from 'vue'

const woods = ['Ash', 'Oak', 'Walnut']
const model = reactive({
  woods: [] as string[],
  finishes: ['oil'],
  days: ['Mon', 'Tue'],
  gift: 'no',
  insured: true,
})
</script>

<template>
  <MtForm :model label-position="top" class="wide">
    <MtCheckbox
      :model-value="model.woods.length === woods.length"
      :indeterminate="model.woods.length > 0 && model.woods.length < woods.length"
      label="All woods"
      @change="model.woods = $event ? [...woods] : []"
    />
    <MtFormItem prop="woods" label="Woods" required>
      <MtCheckboxGroup v-model="model.woods" :options="woods" name="wood" />
    </MtFormItem>
    <MtFormItem prop="finishes" label="Finishes" hint="One or two.">
      <MtCheckboxGroup v-model="model.finishes" :min="1" :max="2" border name="finish">
        <MtCheckbox value="oil">Oil</MtCheckbox>
        <MtCheckbox value="wax">Wax</MtCheckbox>
        <MtCheckbox value="paint">Paint</MtCheckbox>
        <MtCheckbox value="lacquer" disabled>Lacquer</MtCheckbox>
      </MtCheckboxGroup>
    </MtFormItem>
    <MtFormItem prop="days" label="Delivery days">
      <MtCheckboxGroup v-model="model.days">
        <MtCheckboxButton
          v-for="day in ['Mon', 'Tue', 'Wed', 'Thu', 'Fri']"
          :key="day"
          :label="day"
        />
      </MtCheckboxGroup>
    </MtFormItem>
    <MtCheckbox v-model="model.gift" true-label="yes" false-label="no">Gift wrap</MtCheckbox>
    <MtCheckbox v-model="model.insured">Insured</MtCheckbox>
  </MtForm>
</template>
