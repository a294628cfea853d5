<script setup lang="ts">
import { Search } from '@lucide/vue'
import { useForm } from '@mortise/ui'
import type { Category } from '../../shared/model'
import { categoryTree } from '../categories'
import { t } from '../settings'

const emit = defineEmits<{ search: [filters: object] }>()

const blank = { text: '', categories: [] as Category[], added: null as [string, string] | null }
const form = useForm({ initialValues: blank, onSubmit: (filters) => emit('search', filters) })

function reset() {
  form.resetFields()
  emit('search', blank)
}
</script>

<template>
  <MtForm :form role="search" label-position="top">
    <MtRow align="bottom">
      <MtCol :sm="12" :lg="6">
        <MtFormItem prop="text" :label="t.nameOrSku">
          <MtInput v-model="form.model.text" :prefix-icon="Search" clearable />
        </MtFormItem>
      </MtCol>
      <MtCol :sm="12" :lg="6">
        <MtFormItem prop="categories" :label="t.category">
          <MtTreeSelect
            v-model="form.model.categories"
            :data="categoryTree"
            :placeholder="t.allCategories"
            multiple
            show-checkbox
            collapse-tags
            default-expand-all
            clearable
          />
        </MtFormItem>
      </MtCol>
      <MtCol :sm="12" :lg="7">
        <MtFormItem prop="added" :label="t.added">
          <MtDatePicker v-model="form.model.added" type="daterange" />
        </MtFormItem>
      </MtCol>
      <MtCol :sm="12" :lg="5">
        <MtFormItem>
          <MtButton type="primary" plain native-type="submit">{{ t.search }}</MtButton>
          <MtButton @click="reset">{{ t.reset }}</MtButton>
        </MtFormItem>
      </MtCol>
    </MtRow>
  </MtForm>
</template>
