<script setup lang="ts">
import { MtButton } from '@mortise/button'
import { MtCollapse, MtCollapseItem } from '@mortise/collapse'
import { MtForm } from '@mortise/form'
import { MtFormItem } from '@mortise/form-item'
import { MtInput } from '@mortise/input'
import { reactive, ref } from 'vue'

const question = ref('delivery')
const model = reactive({ name: 'Ash Outlet', street: '' })
</script>

<template>
  <div class="stack wide" style="gap: 2rem">
    <MtCollapse v-model="question" accordion>
      <MtCollapseItem name="delivery" title="How long does delivery take?">
        Shelves in stock leave the workshop in two working days. Made to measure takes three weeks.
      </MtCollapseItem>
      <MtCollapseItem name="care" title="How do I care for oiled oak?">
        Wipe it with a damp cloth, and oil it once a year.
      </MtCollapseItem>
      <MtCollapseItem name="trade" title="Trade prices" disabled>Ask us.</MtCollapseItem>
    </MtCollapse>

    <MtForm :model label-position="top" class="stack">
      <MtCollapse expand-icon-position="left">
        <MtCollapseItem title="Contact">
          <MtFormItem prop="name" label="Name" required
            ><MtInput v-model="model.name"
          /></MtFormItem>
        </MtCollapseItem>
        <MtCollapseItem title="Address">
          <MtFormItem prop="street" label="Street" required>
            <MtInput v-model="model.street" />
          </MtFormItem>
        </MtCollapseItem>
      </MtCollapse>
      <div><MtButton type="primary" native-type="submit">Order</MtButton></div>
    </MtForm>
  </div>
</template>
