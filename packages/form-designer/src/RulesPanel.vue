<script setup lang="ts">
import { MtButton } from '@mortise/button'
import { MtFormItem } from '@mortise/form-item'
import { PlusIcon } from '@mortise/icon'
import type { ConfigItem, ConfigRule } from '@mortise/schema-form'
import { MtSelect } from '@mortise/select'
import ConditionField from './ConditionField.vue'
import RemoveButton from './RemoveButton.vue'
import SettingField from './SettingField.vue'
import type { Setting } from './settings'
import { useDesigner } from './use-designer'
import { useOtherFields } from './use-other-fields'

defineProps<{ item: ConfigItem }>()

const { t, edit } = useDesigner()
const fields = useOtherFields()

const NAMES = ['email', 'url', 'phone', 'numeric', 'integer', 'equals', 'accepted']
const SETTINGS: Setting[] = [
  ['min', 'number'],
  ['max', 'number'],
  ['pattern', 'text'],
  ['remote', 'text'],
  ['message', 'text'],
  ['required', 'flag'],
]

const rulesOf = ({ rules = [] }: ConfigItem): ConfigRule[] =>
  rules.map((rule) =>
    rule === 'required' ? { required: true } : typeof rule === 'string' ? { type: rule } : rule,
  )

const change = (index: number, key: string, value: unknown): void =>
  edit(
    (item) => (item.rules![index] = { ...rulesOf(item)[index], [key]: value }),
    `rule ${index} ${key}`,
  )
</script>

<template>
  <section class="mt-form-designer__section">
    <h3>{{ t('rules') }}</h3>
    <div
      v-for="(rule, index) in rulesOf(item)"
      :key="index"
      class="mt-form-designer__box"
      role="group"
      :aria-label="t('rule', { number: index + 1 })"
    >
      <div class="mt-form-designer__line">
        <SettingField
          :kind="NAMES"
          :label="t('subtype')"
          :value="rule.type"
          @set="change(index, 'type', $event)"
        />
        <RemoveButton @remove="edit((own) => own.rules!.splice(index, 1))" />
      </div>
      <MtFormItem v-if="rule.type === 'equals'" :label="t('field')" :show-message="false">
        <MtSelect
          :model-value="rule.params?.field"
          :options="fields"
          @update:model-value="change(index, 'params', { ...rule.params, field: $event })"
        />
      </MtFormItem>
      <SettingField
        v-for="[key, kind] in SETTINGS"
        :key="key"
        :kind="kind"
        :label="t(key)"
        :value="rule[key]"
        :data-half="kind === 'number' || undefined"
        @set="change(index, key, $event)"
      />
      <SettingField
        kind="flag"
        :label="t('warning')"
        :value="rule.level === 'warning'"
        @set="change(index, 'level', $event && 'warning')"
      />
      <ConditionField
        :label="t('applies')"
        :condition="rule.when ?? true"
        @set="change(index, 'when', $event === true ? undefined : $event)"
      />
    </div>
    <MtButton :icon="PlusIcon" @click="edit((own) => (own.rules ??= []).push({}))">{{
      t('addRule')
    }}</MtButton>
  </section>
</template>
