<script setup lang="ts">
import { MtAlert } from '@mortise/alert'
import { MtForm, useForm, type FormInstance } from '@mortise/form'
import { schemaForm as english } from '@mortise/locale/texts'
import { useTexts } from '@mortise/utils'
import type { Errors, StandardSchema, Values } from '@mortise/validator'
import {
  computed,
  onBeforeUpdate,
  provide,
  reactive,
  shallowRef,
  toRefs,
  useSlots,
  type Slots,
} from 'vue'
import { schemaKey } from './context'
import { isEqual } from './core/data'
import type { ConfigError } from './core/error'
import type { ConfigNotice, FormConfig } from './core/types'
import { asJudge, fillDefaults } from './core/walk'
import SchemaItems from './SchemaItems.vue'
import type { FieldSlotProps, SchemaFormProps } from './types'
import { useDefinition } from './use-definition'
import { useEditing } from './use-editing'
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
  /** The definition has something that was hardly meant, such as an unknown key. */
  configNotice: [notice: ConfigNotice]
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

const givenSlots = useSlots()
const t = useTexts('schemaForm', english)

const { definition, problem } = useDefinition(
  props,
  (error) => emit('configError', error),
  (notice) => emit('configNotice', notice),
)
const config = (): FormConfig => definition.value ?? { formItemList: [] }
const judge = computed(() => asJudge(props.schema))

const { model, baseline, loaded, rebase } = useValues({
  bound: () => props.modelValue,
  fill: (values) => fillDefaults({ config: config(), values, fits: judge.value?.fits }),
  definition: () => definition.value,
  emit: (values) => emit('update:modelValue', values),
  onLoad: () => editing.forget(),
})
const editing = useEditing(model, config, () => judge.value, loaded)
const waiting = shallowRef(0)

const schemaOf = (validate: StandardSchema['~standard']['validate']): StandardSchema => ({
  '~standard': { version: 1, validate },
})

const schema = computed(() => {
  // What is not drawn has no rules, and nothing may pass for that reason.
  const reason = !definition.value ? 'unusable' : waiting.value ? 'waiting' : undefined
  if (reason) return schemaOf(() => ({ issues: [{ message: t(reason) }] }))
  return judge.value
    ? schemaOf((values) => judge.value!.judge(values, editing.scene().chosen))
    : props.schema
})

const form = useForm<Values, unknown>({
  model,
  initialValues: baseline,
  schema: () => schema.value,
  sparse: () => definition.value?.sparse,
  validateOn: () => definition.value?.validateOn,
}) as FormInstance

const fieldSlots = (): Slots =>
  Object.fromEntries(Object.entries(givenSlots).filter(([name]) => name.startsWith('field-')))
const slots = shallowRef(fieldSlots())
onBeforeUpdate(() => isEqual(slots.value, fieldSlots()) || (slots.value = fieldSlots()))

provide(schemaKey, {
  ...editing,
  props,
  model,
  slots,
  waiting,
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
      class="mt-schema-form__problem"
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
