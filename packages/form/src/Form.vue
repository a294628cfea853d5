<script setup lang="ts" generic="T extends object = Values, Output = T">
import { cascadeKey, fieldKey, toLength, useConfig, vCssVars } from '@mortise/utils/internal'
import type { Errors, Values } from '@mortise/validator'
import { isBlocking, toArray, warn } from '@mortise/validator/internal'
import { computed, getCurrentInstance, provide, watch } from 'vue'
import { engineKey, engineOf, layoutKey } from './context'
import type { FormView } from './engine/form'
import { nativeListeners, tolerateModifiers } from './native-form'
import type { FormInstance, FormLayout, FormProps } from './types'
import { createForm } from './use-form'

defineOptions({ name: 'MtForm' })

const props = withDefaults(defineProps<FormProps<T, Output>>(), {
  labelPosition: 'right',
  labelWidth: 'auto',
  showMessage: true,
  disabled: undefined,
})

const emit = defineEmits<{
  /** The values are valid. The form is `submitting` until the handler's promise settles. */
  submit: [values: Output]
  /** A submit was stopped by these errors. */
  invalid: [errors: Errors<T>]
  /** A field's rules have run. */
  validate: [prop: string, valid: boolean, message: string]
}>()

defineSlots<{
  /** The items. Gets the form, as `useForm` returns it. */
  default?(props: { form: FormInstance<T, Output> }): unknown
}>()

const instance = getCurrentInstance()!
const settings = props as FormView['props']
const api =
  props.form ??
  (createForm({
    model: () => settings.model,
    initialValues: () => settings.initialValues,
  }) as FormInstance<T, Output>)
const engine = engineOf(api)

engine.view.value = {
  props: settings,
  config: useConfig(),
  onSubmit(values) {
    // `emit` drops what a handler returns, and the form has to await it.
    const handlers = toArray<(values: unknown) => unknown>(instance.vnode.props?.onSubmit)
    tolerateModifiers(values)
    if (!handlers.length) emit('submit', values as Output)
    return Promise.all(handlers.map((handler) => handler(values)))
  },
  onInvalid: (errors) => emit('invalid', errors),
  onValidate(field) {
    const failure = field.shown.find(isBlocking)
    emit('validate', field.path.join('.'), !failure, failure ? engine.describe(field, failure) : '')
  },
}

// One dependency for each item, however many of these it reads.
const layout = computed((): FormLayout => {
  const {
    labelPosition,
    labelSuffix,
    hideRequiredAsterisk,
    showMessage,
    statusIcon,
    size,
    disabled,
  } = props
  return {
    labelPosition,
    labelSuffix,
    hideRequiredAsterisk,
    showMessage,
    statusIcon,
    size,
    disabled,
  }
})

provide(engineKey, engine)
provide(layoutKey, layout)
// A form takes nothing from a form or an item around it.
provide(fieldKey, null)
provide(cascadeKey, {
  get size() {
    return layout.value.size
  },
  get disabled() {
    return layout.value.disabled
  },
  get submitting() {
    return engine.submitting.value
  },
})

if (process.env.NODE_ENV !== 'production') {
  watch(
    () => props.form,
    () => warn('MtForm keeps its first "form". Give it a new "key" to render another.'),
  )
}

// The items go into a wrapper: each child added to a <form> itself makes the browser list all its
// controls anew, and mounting takes quadratic time.
// Its method is "post", so that a submit before hydration puts no password into the address.
const listeners = nativeListeners(api)

defineExpose<FormInstance<T, Output>>(api)
</script>

<template>
  <form
    v-css-vars="{ '--mt-label-width': labelWidth === 'auto' ? undefined : toLength(labelWidth) }"
    class="mt-form"
    method="post"
    novalidate
    :data-label-position="labelPosition"
    :data-inline="inline || undefined"
    v-bind="listeners"
  >
    <div class="mt-form__body"><slot :form="api" /></div>
  </form>
</template>
