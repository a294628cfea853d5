<script setup lang="ts">
import { MtMessage, useForm, type UploadUserFile } from '@mortise/ui'
import { ref, useId } from 'vue'
import {
  PHOTO_BYTES,
  PHOTO_TYPES,
  productRules,
  type Category,
  type Product,
} from '../../shared/model'
import { api, errorsOf } from '../api'
import { categoryTree } from '../categories'
import { t } from '../settings'

const emit = defineEmits<{ saved: [] }>()

const blank = {
  name: '',
  sku: '',
  category: null as Category | null,
  price: null as number | null,
  stock: 0 as number | null,
  photos: [] as UploadUserFile[],
}
const formId = useId()
const isOpen = ref(false)
const edited = ref<Product>()

const form = useForm({
  initialValues: blank,
  rules: productRules,
  async onSubmit({ photos: [file], ...values }) {
    // A new file has the upload's answer, and a stored one is the photo itself.
    const body = { ...values, photo: file?.response ?? file }
    try {
      if (edited.value) await api('PUT', `/products/${edited.value.id}`, { body })
      else await api('POST', '/products', { body })
    } catch (error) {
      form.setErrors(errorsOf(error))
      return
    }
    isOpen.value = false
    MtMessage.success(t.value.saved)
    emit('saved')
  },
})

function open(product?: Product) {
  const { name, sku, category, price, stock } = product ?? blank
  const photos = product?.photo ? [product.photo] : []
  form.setInitialValues({ name, sku, category, price, stock, photos })
  form.resetFields()
  edited.value = product
  isOpen.value = true
}

defineExpose({ open })
</script>

<template>
  <MtDialog
    v-model="isOpen"
    :title="edited ? t.editProduct : t.addProduct"
    width="34rem"
    :close-on-click-modal="!form.dirty"
    :close-on-press-escape="!form.dirty"
  >
    <MtForm :id="formId" :form label-position="top">
      <MtFormItem prop="name" :label="t.name"><MtInput v-model="form.model.name" /></MtFormItem>
      <MtRow>
        <MtCol :sm="12">
          <MtFormItem prop="sku" :label="t.sku"><MtInput v-model="form.model.sku" /></MtFormItem>
        </MtCol>
        <MtCol :sm="12">
          <MtFormItem prop="category" :label="t.category">
            <MtTreeSelect v-model="form.model.category" :data="categoryTree" default-expand-all />
          </MtFormItem>
        </MtCol>
        <MtCol :sm="12">
          <MtFormItem prop="price" :label="t.price">
            <MtInputNumber
              v-model="form.model.price"
              :precision="2"
              :controls="false"
              append="USD"
            />
          </MtFormItem>
        </MtCol>
        <MtCol :sm="12">
          <MtFormItem prop="stock" :label="t.stock"
            ><MtInputNumber v-model="form.model.stock" :min="0"
          /></MtFormItem>
        </MtCol>
      </MtRow>
      <MtFormItem prop="photos" :label="t.photo" :hint="t.photoHint">
        <MtUpload
          v-model="form.model.photos"
          action="/api/photos"
          list-type="picture"
          :accept="PHOTO_TYPES.join()"
          :max-size="PHOTO_BYTES"
          :limit="1"
        />
      </MtFormItem>
    </MtForm>
    <template #footer>
      <MtButton @click="isOpen = false">{{ t.cancel }}</MtButton>
      <MtButton type="primary" native-type="submit" :form="formId" :loading="form.submitting">{{
        t.save
      }}</MtButton>
    </template>
  </MtDialog>
</template>
