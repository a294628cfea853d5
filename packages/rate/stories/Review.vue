<script setup lang="ts">
import { MtForm } from '@mortise/form'
import { MtFormItem } from '@mortise/form-item'
import { MtRate } from '@mortise/rate'
import { reactive } from 'vue'

const model = reactive<Record<string, number | null>>({ quality: 4, delivery: null })
</script>

<template>
  <MtForm :model label-position="top" class="narrow">
    <MtFormItem prop="quality" label="Quality" size="large">
      <MtRate v-model="model.quality" show-text />
    </MtFormItem>
    <MtFormItem prop="delivery" label="Delivery" hint="Click the same star again to clear it.">
      <MtRate v-model="model.delivery" allow-half clearable />
    </MtFormItem>
    <MtFormItem label="Other buyers" size="small">
      <MtRate :model-value="3.7" readonly show-score score-template="{value} from 212 reviews" />
    </MtFormItem>
  </MtForm>
</template>
