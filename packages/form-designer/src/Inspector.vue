<script setup lang="ts">
import { MtFormItem } from '@mortise/form-item'
import { MtInput } from '@mortise/input'
import type { Condition, ConfigItem } from '@mortise/schema-form'
import { computed } from 'vue'
import ColumnsPanel from './ColumnsPanel.vue'
import ConditionField from './ConditionField.vue'
import OptionsPanel from './OptionsPanel.vue'
import RulesPanel from './RulesPanel.vue'
import SettingField from './SettingField.vue'
import { FORM_SETTINGS, ITEM_SETTINGS, optionsOf, takesOptions, type Setting } from './settings'
import { at, holdsValue } from './tree'
import { useDesigner } from './use-designer'
import ValueField from './ValueField.vue'

const { t, config, selected, edit, rename, typeName } = useDesigner()

const target = computed(() => at<ConfigItem>(config.value, selected.value))
const item = computed(() => (selected.value ? target.value : undefined))
const isControl = computed(
  () => !!item.value && holdsValue(item.value) && item.value.type !== 'list',
)

const settings = computed((): Setting[] => {
  if (!item.value) return FORM_SETTINGS
  const { type } = item.value
  const hint: Setting[] = type === 'columns' || type === 'divider' ? [] : [['hint', 'text']]
  const own = Object.hasOwn(ITEM_SETTINGS, type) ? ITEM_SETTINGS[type]! : []
  return [...hint, ...own, ...(isControl.value ? [['readonly', 'flag'] satisfies Setting] : [])]
})

const conditions = computed(() => [
  ...(holdsValue(item.value!) ? [{ key: 'required', label: t('required'), absent: false }] : []),
  { key: 'visible', label: t('visible'), absent: true },
  // The definition may spell it either way.
  {
    key: item.value!.disabled === undefined ? 'disable' : 'disabled',
    label: t('disabled'),
    absent: false,
  },
])

const set = (key: string, value: unknown): void => edit((own) => (own[key] = value), key)
</script>

<template>
  <section class="mt-form-designer__section">
    <h3>{{ item ? typeName(item.type) : t('form') }}</h3>
    <SettingField
      v-if="item && item.type !== 'columns'"
      kind="text"
      :label="t('label')"
      :value="item.label"
      @set="set('label', $event)"
    />
    <MtFormItem
      v-if="item && (holdsValue(item) || item.type === 'group')"
      :label="t('key')"
      :show-message="false"
    >
      <MtInput
        :model-value="item.key ?? ''"
        :model-modifiers="{ lazy: true, trim: true }"
        autocomplete="off"
        dir="ltr"
        @update:model-value="rename(`${$event}`)"
      />
    </MtFormItem>
    <MtFormItem v-if="item && isControl" :label="t('default')" :show-message="false">
      <ValueField
        :of="item"
        :value="item.value"
        :several="item.type === 'checkbox' ? optionsOf(item).length > 0 : item.multiple"
        @set="set('value', $event === '' ? undefined : ($event ?? undefined))"
      />
    </MtFormItem>
    <SettingField
      v-for="[key, kind] in settings"
      :key="key"
      :kind="kind"
      :label="t(key)"
      :value="target[key]"
      :data-half="kind === 'number' || key.endsWith('pend') || undefined"
      @set="set(key, $event)"
    />
  </section>
  <template v-if="item">
    <OptionsPanel v-if="takesOptions(item)" :item="item" />
    <ColumnsPanel v-if="item.type === 'columns'" :item="item" />
    <RulesPanel v-if="holdsValue(item)" :item="item" />
    <section class="mt-form-designer__section">
      <h3>{{ t('conditions') }}</h3>
      <ConditionField
        v-for="{ key, label, absent } in conditions"
        :key="key"
        :label="label"
        :condition="(item[key] as Condition | undefined) ?? absent"
        @set="
          (condition, topic) =>
            edit(
              (own) => (own[key] = condition === absent ? undefined : condition),
              topic && `${key} ${topic}`,
            )
        "
      />
    </section>
  </template>
</template>
