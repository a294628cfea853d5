<script setup lang="ts">
import { MtFormItem } from '@mortise/form-item'
import { MtInput } from '@mortise/input'
import type { Condition, ConfigItem, Json } from '@mortise/schema-form'
import { computed } from 'vue'
import ConditionField from './ConditionField.vue'
import OptionsPanel from './OptionsPanel.vue'
import PartsPanel from './PartsPanel.vue'
import RulesPanel from './RulesPanel.vue'
import SettingField from './SettingField.vue'
import {
  FORM_SETTINGS,
  ITEM_SETTINGS,
  optionsOf,
  PROP_SETTINGS,
  takesOptions,
  type Setting,
} from './settings'
import { at, holdsValue, listsOf, partsKeyOf } from './tree'
import { useDesigner } from './use-designer'
import ValueField from './ValueField.vue'

const { t, props, config, selected, edit, rename, relabel, typeName } = useDesigner()

const target = computed(() => at<ConfigItem>(config.value, selected.value))
const item = computed(() => (selected.value ? target.value : undefined))
const isControl = computed(
  () => !!item.value && holdsValue(item.value) && !listsOf(item.value, '').length,
)

const isOwn = computed(() => !!props.controls?.[target.value.type])
const settingsIn = (all: typeof ITEM_SETTINGS): Setting[] =>
  (!isOwn.value && Object.hasOwn(all, target.value.type) && all[target.value.type]) || []
/** Its value is no text, number or choice, which is all that the panel can edit. */
const hasDefault = computed(
  () =>
    isControl.value &&
    !/range|upload|cascader|tree|json|ref/.test(item.value!.type) &&
    !item.value!.range,
)

const settings = computed((): Setting[] => {
  if (!item.value) return FORM_SETTINGS
  const { type } = item.value
  const hint: Setting[] = type === 'divider' || partsKeyOf(item.value) ? [] : [['hint', 'text']]
  const own = settingsIn(ITEM_SETTINGS)
  return [...hint, ...own, ...(isControl.value ? [['readonly', 'flag'] satisfies Setting] : [])]
})

const conditions = computed(() => [
  { key: 'visible', label: t('visible'), absent: true },
  // The definition may spell it either way.
  {
    key: item.value!.disabled === undefined ? 'disable' : 'disabled',
    label: t('disabled'),
    absent: false,
  },
])

const set = (key: string, value: unknown): void => edit((own) => (own[key] = value), key)

const setCondition = (key: string, absent: boolean, condition: Condition, topic?: string): void =>
  edit(
    (own) => (own[key] = condition === absent ? undefined : condition),
    topic && `${key} ${topic}`,
  )

function setProp(key: string, value: unknown): void {
  edit((own) => {
    const next = { ...own.props, [key]: value as Json }
    own.props = Object.values(next).some((each) => each !== undefined) ? next : undefined
  }, `props ${key}`)
}
</script>

<template>
  <section class="mt-form-designer__section">
    <h3>{{ item ? typeName(item.type) : t('form') }}</h3>
    <SettingField
      v-if="item && item.type !== 'columns'"
      kind="text"
      :label="t('label')"
      :value="item.label"
      @set="relabel($event as string | undefined)"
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
    <ConditionField
      v-if="item && holdsValue(item)"
      :label="t('required')"
      :condition="item.required ?? false"
      @set="(condition, topic) => setCondition('required', false, condition, topic)"
    />
    <MtFormItem v-if="item && hasDefault" :label="t('default')" :show-message="false">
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
    <SettingField
      v-for="[key, kind] in item ? settingsIn(PROP_SETTINGS) : []"
      :key="`props ${key}`"
      :kind="kind"
      :label="t(key === 'autocomplete' ? 'autofill' : key)"
      :value="target.props?.[key]"
      :data-half="kind === 'number' || undefined"
      @set="setProp(key, $event)"
    />
  </section>
  <template v-if="item">
    <OptionsPanel v-if="!isOwn && takesOptions(item)" :item="item" />
    <PartsPanel v-if="partsKeyOf(item)" :item="item" />
    <RulesPanel v-if="holdsValue(item)" :item="item" />
    <section class="mt-form-designer__section">
      <h3>{{ t('conditions') }}</h3>
      <ConditionField
        v-for="{ key, label, absent } in conditions"
        :key="key"
        :label="label"
        :condition="(item[key] as Condition | undefined) ?? absent"
        @set="(condition, topic) => setCondition(key, absent, condition, topic)"
      />
    </section>
  </template>
</template>
