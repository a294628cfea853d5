<script setup lang="ts">
import { MtForm } from '@mortise/form'
import { MtFormItem } from '@mortise/form-item'
import { MtOption, MtOptionGroup, MtSelect } from '@mortise/select'
import { reactive, ref } from 'vue'

const cities = ['Århus', 'Kraków', 'Łódź', 'Málaga', 'São Paulo', 'Zürich'].map((label, id) => ({
  label,
  value: { id },
}))
const model = reactive({ wood: null, city: null, finishes: ['Oil', 'Wax'] })
const sent = ref('')
</script>

<template>
  <MtForm :model label-position="top" class="narrow" @submit="sent = JSON.stringify($event)">
    <MtFormItem prop="wood" label="Wood" required>
      <MtSelect v-model="model.wood" name="wood" clearable>
        <MtOptionGroup label="Hardwood">
          <MtOption value="ash" label="Ash" />
          <MtOption value="elm" label="Elm" disabled />
          <MtOption value="oak" label="Oak" />
          <MtOption value="olive" label="Olive" />
        </MtOptionGroup>
        <MtOptionGroup label="Softwood">
          <MtOption value="larch">Larch</MtOption>
          <MtOption value="pine">Pine</MtOption>
        </MtOptionGroup>
      </MtSelect>
    </MtFormItem>
    <MtFormItem prop="city" label="City">
      <MtSelect v-model="model.city" name="city" :options="cities" value-key="id" filterable />
    </MtFormItem>
    <MtFormItem prop="finishes" label="Finishes">
      <MtSelect
        v-model="model.finishes"
        name="finish"
        :options="['Lacquer', 'Oil', 'Paint', 'Shellac', 'Soap', 'Stain', 'Wax']"
        multiple
        filterable
        clearable
      />
    </MtFormItem>
  </MtForm>
  <output>{{ sent }}</output>
</template>
