<script setup lang="ts">
import { MtAlert } from '@mortise/alert'
import { MtForm, useForm, type FormInstance } from '@mortise/form'
import { schemaForm as english } from '@mortise/locale/texts'
import { useApp, useTexts } from '@mortise/utils'
import type { Errors, StandardSchema, Values } from '@mortise/validator'
import { setPath } from '@mortise/validator/values'
import {
  computed,
  nextTick,
  onBeforeUpdate,
  provide,
  reactive,
  shallowRef,
  toRefs,
  useSlots,
  watch,
  type Slots,
} from 'vue'
import { schemaKey } from './context'
import { copy, isEqual } from './core/data'
import { ConfigError } from './core/error'
import { parseConfig } from './core/parse'
import type { FormConfig } from './core/types'
import SchemaItems from './SchemaItems.vue'
import type { FieldSlotProps, SchemaFormProps } from './types'
import { useValues } from './use-values'

defineOptions({ name: 'MtSchemaForm' })

const props = withDefaults(defineProps<SchemaFormProps>(), { disabled: undefined })

const emit = defineEmits<{
  /** A new object with all the values, after each edit and when defaults fill in. */
  'update:modelValue': [values: Values]
  /** A submit was stopped by these errors. */
  invalid: [errors: Errors]
  /** A field's rules have run. */
  validate: [prop: string, valid: boolean, message: string]
  /** The definition cannot be used. The form shows the same in its place. */
  configError: [error: ConfigError]
  /** Options could not be loaded. The field says so, and offers to try again. */
  requestError: [error: unknown]
}>()

defineSlots<{
  /** Before the fields, such as an `MtErrorSummary`. */
  header?(props: { form: FormInstance }): unknown
  /** After the fields, such as a submit button. */
  default?(props: { form: FormInstance }): unknown
  /** Replaces the control of the item with this key, or the whole of a group or list. */
  [name: `field-${string}`]: ((props: FieldSlotProps) => unknown) | undefined
}>()

const app = useApp()
const givenSlots = useSlots()
const t = useTexts('schemaForm', english)

const parsed = computed<FormConfig | ConfigError | undefined>((previous) => {
  if (props.config == null) return undefined
  try {
    const options = {
      controls: props.controls,
      scope: app,
      requests: !!props.request,
    }
    const next = parseConfig(props.config, options)
    // A copy, so that an edit in place is checked before it is drawn. An equal one draws nothing.
    return previous && isEqual(previous, next) ? previous : copy(next)
  } catch (error) {
    if (!(error instanceof ConfigError)) throw error
    return previous?.message === error.message ? previous : error
  }
})
const problem = computed(() => (parsed.value instanceof ConfigError ? parsed.value : undefined))
const definition = computed(() =>
  problem.value ? undefined : (parsed.value as FormConfig | undefined),
)
watch(problem, (error) => error && emit('configError', error), { immediate: true })

const { model, baseline, rebase } = useValues(
  () => props.modelValue,
  () => definition.value?.formItemList ?? [],
  (values) => emit('update:modelValue', values),
)

/** With no definition there are no rules, and nothing may pass for that reason. */
const unready: StandardSchema = {
  '~standard': { version: 1, validate: () => ({ issues: [{ message: t('unusable') }] }) },
}

const form = useForm<Values, unknown>({
  model,
  initialValues: baseline,
  schema: () => (definition.value ? props.schema : unready),
  validateOn: () => definition.value?.validateOn,
}) as FormInstance

const fieldSlots = (): Slots =>
  Object.fromEntries(Object.entries(givenSlots).filter(([name]) => name.startsWith('field-')))
const slots = shallowRef(fieldSlots())
onBeforeUpdate(() => isEqual(slots.value, fieldSlots()) || (slots.value = fieldSlots()))

let editing = false
provide(schemaKey, {
  props,
  model,
  slots,
  edit(path, value) {
    setPath(model, path, copy(value))
    editing = true
    void nextTick(() => (editing = false))
  },
  isEditing: () => editing,
  requestFailed: (error) => emit('requestError', error),
})

const submit = (values: Values): unknown => props.onSubmit?.(values)

function setInitialValues(values: Values): void {
  rebase(values)
  form.setInitialValues(baseline.value)
}

defineExpose(reactive({ ...toRefs(form), setInitialValues }) as FormInstance)
</script>

<template>
  <MtForm
    class="mt-schema-form"
    :form="form"
    :inline="definition?.inline"
    :label-position="definition?.labelPosition"
    :label-width="definition?.labelWidth"
    :label-suffix="definition?.labelSuffix"
    :size="definition?.size"
    :status-icon="definition?.statusIcon"
    :hide-required-asterisk="definition?.hideRequiredAsterisk"
    :disabled="disabled"
    @submit="submit"
    @invalid="emit('invalid', $event)"
    @validate="(prop, valid, message) => emit('validate', prop, valid, message)"
  >
    <MtAlert
      v-if="problem"
      type="error"
      :title="t('unusable')"
      :description="problem.message"
      :closable="false"
    />
    <template v-else-if="definition">
      <slot name="header" :form="form" />
      <SchemaItems :items="definition.formItemList" />
      <slot :form="form" />
    </template>
  </MtForm>
</template>
