<script setup lang="ts">
import { MtButton } from '@mortise/button'
import { MtCheckbox } from '@mortise/checkbox'
import { MtFieldArray, MtForm } from '@mortise/form'
import { MtFormItem } from '@mortise/form-item'
import { MtInput } from '@mortise/input'
import { reactive, ref, useTemplateRef } from 'vue'

const model = reactive({
  name: '',
  city: '',
  zip: '',
  phones: [''],
  vat: '',
  company: '',
  notes: '',
  code: '',
})
const isBusiness = ref(false)
const isTaxed = ref(false)
const cityLabel = ref('City')
const dialog = useTemplateRef('dialog')
</script>

<template>
  <MtForm :model class="wide" aria-label="Customer">
    <MtFormItem prop="name" label="Name"><MtInput v-model="model.name" /></MtFormItem>
    <div class="columns">
      <MtFormItem prop="city" :label="cityLabel"
        ><MtInput v-model="model.city" name="city"
      /></MtFormItem>
      <MtFormItem prop="zip" label="Postcode"><MtInput v-model="model.zip" /></MtFormItem>
    </div>
    <section>
      <MtFieldArray v-slot="{ fields }" prop="phones">
        <MtFormItem v-for="{ key, index, path } in fields" :key :prop="path" label="Telephone">
          <MtInput v-model="model.phones[index]" />
        </MtFormItem>
      </MtFieldArray>
      <MtFormItem
        ><MtCheckbox v-model="isBusiness">A business</MtCheckbox
        ><MtCheckbox v-model="isTaxed">Pays VAT</MtCheckbox></MtFormItem
      >
      <MtFormItem v-if="isBusiness" prop="company" label="Name of the company"
        ><MtInput v-model="model.company"
      /></MtFormItem>
    </section>
    <div v-show="isTaxed" style="display: flex">
      <MtFormItem prop="vat" label="Tax identification number" style="flex: 1"
        ><MtInput v-model="model.vat"
      /></MtFormItem>
    </div>
    <MtFormItem prop="code" label="Code" required inline-message>
      <MtInput v-model="model.code" style="inline-size: 8rem" />
    </MtFormItem>
    <MtFormItem prop="notes" label="Anything else that the driver should know" label-position="top">
      <MtInput v-model="model.notes" type="textarea" />
    </MtFormItem>
    <MtButton @click="dialog?.showModal()">Rename a label</MtButton>
    <dialog ref="dialog" aria-label="Rename a label">
      <MtForm method="dialog">
        <section>
          <MtFormItem label="Old"><MtInput model-value="City" readonly /></MtFormItem>
          <MtFormItem label="New text"><MtInput v-model="cityLabel" /></MtFormItem>
        </section>
        <MtButton native-type="submit">Done</MtButton>
      </MtForm>
    </dialog>
  </MtForm>
</template>

<style scoped>
.columns {
  display: flex;
  flex-wrap: wrap;
  column-gap: var(--mt-space-4);
}

.columns > * {
  flex: 1 1 14rem;
}
</style>
