<script setup lang="ts">
import { MtButton } from '@mortise/button'
import { MtSchemaForm, type RequestFunction } from '@mortise/schema-form'
import { shallowRef, useId } from 'vue'
import { useDesigner } from './use-designer'

const { t, config, props } = useDesigner()
const id = useId()
const submitted = shallowRef('')

const noRequest: RequestFunction = () =>
  Promise.reject(new Error('[Mortise] MtFormDesigner was given no "request"'))
</script>

<template>
  <div class="mt-form-designer__preview">
    <MtSchemaForm
      :config="config"
      :controls="props.controls"
      :request="props.request ?? noRequest"
      @submit="submitted = JSON.stringify($event, null, 2)"
      @invalid="submitted = ''"
    >
      <MtButton type="primary" native-type="submit">{{ t('submit') }}</MtButton>
    </MtSchemaForm>
    <div>
      <h2 :id="id">{{ t('submitted') }}</h2>
      <pre role="status" dir="ltr" :aria-labelledby="id">{{ submitted }}</pre>
    </div>
  </div>
</template>
