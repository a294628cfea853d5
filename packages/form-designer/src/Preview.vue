<script setup lang="ts">
import { MtButton } from '@mortise/button'
import { MtCheckbox } from '@mortise/checkbox'
import { MtSchemaForm, type RequestFunction } from '@mortise/schema-form'
import { computed, shallowRef, useId } from 'vue'
import { useDesigner } from './use-designer'

const { t, config, props } = useDesigner()
const id = useId()
const submitted = shallowRef('')

const isPhone = shallowRef(false)

// The rules that put labels on top on a phone ask for the width of the screen, not of the form.
const shown = computed(() =>
  isPhone.value ? { ...config.value, labelPosition: 'top' as const } : config.value,
)
const hasSteps = computed(() =>
  config.value.formItemList.some(({ type, panes }) => type === 'steps' && panes),
)

const noRequest: RequestFunction = () =>
  Promise.reject(new Error('[Mortise] MtFormDesigner was given no "request"'))
</script>

<template>
  <div class="mt-form-designer__preview">
    <MtSchemaForm
      :data-phone="isPhone || undefined"
      :config="shown"
      :lists="props.lists"
      :controls="props.controls"
      :request="props.request ?? noRequest"
      @submit="submitted = JSON.stringify($event, null, 2)"
      @invalid="submitted = ''"
    >
      <MtButton v-if="!hasSteps" type="primary" native-type="submit">{{ t('submit') }}</MtButton>
    </MtSchemaForm>
    <div>
      <MtCheckbox v-model="isPhone" class="mt-form-designer__phone" :label="t('phone')" />
      <h2 :id="id">{{ t('submitted') }}</h2>
      <pre role="status" dir="ltr" :aria-labelledby="id">{{ submitted }}</pre>
    </div>
  </div>
</template>
