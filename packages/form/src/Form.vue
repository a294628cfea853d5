<script setup lang="ts" generic="T extends object = Values, Output = T">
import {
  fieldKey,
  handDown,
  openingsKey,
  toLength,
  useConfig,
  vCssVars,
} from '@mortise/utils/internal'
import type { Errors, Values } from '@mortise/validator'
import { warn } from '@mortise/validator/internal'
import { computed, inject, onActivated, onScopeDispose, provide, shallowRef, watch } from 'vue'
import { engineKey, engineOf, layoutKey } from './context'
import { startOver } from './engine/reset'
import type { FormView } from './engine/settings'
import { useLabelWidth } from './label-width'
import { useLooseControls } from './loose-controls'
import { nativeListeners } from './native-form'
import type { FormInstance, FormLayout, FormProps } from './types'
import UnseenErrors from './UnseenErrors.vue'
import { createForm } from './use-form'
import { useSubmitHandler } from './use-submit-handler'

defineOptions({ name: 'MtForm' })

const props = withDefaults(defineProps<FormProps<T, Output>>(), {
  labelPosition: 'right',
  labelWidth: 'auto',
  showMessage: true,
  submitOnEnter: true,
  disabled: undefined,
  sparse: undefined,
})

const emit = defineEmits<{
  /**
   * The values are valid. The form is `submitting` until the handler's promise settles. A
   * `formnovalidate` button sends them unchecked, and comes with them.
   */
  submit: [values: Output, uncheckedBy?: HTMLElement]
  /** A submit was stopped by these errors. */
  invalid: [errors: Errors<T>]
  /** A field's rules have run. */
  validate: [prop: string, valid: boolean, message: string]
}>()

defineSlots<{
  /** The items. Gets the form, as `useForm` returns it. */
  default?(props: { form: FormInstance<T, Output> }): unknown
}>()

const settings = props as FormView['props']
const api =
  props.form ??
  (createForm({
    model: () => settings.model,
    initialValues: () => settings.initialValues,
  }) as FormInstance<T, Output>)
const engine = engineOf(api)

const element = shallowRef<HTMLFormElement>()

const view: FormView = {
  props: settings,
  config: useConfig(),
  ...useSubmitHandler((...args) => emit('submit', ...(args as [Output]))),
  onInvalid: (errors) => emit('invalid', errors),
  onValidate: (path, valid, message) => emit('validate', path, valid, message),
}
engine.settings.addView(view)
onActivated(() => engine.settings.addView(view))
onScopeDispose(() => engine.settings.removeView(view))
useLooseControls(engine, element)

const openings = inject(openingsKey, null)
if (openings) watch(openings, () => startOver(engine, engine.fields()))
const alignLabel = useLabelWidth(element, () => props.labelWidth === 'auto' && !props.inline)

// One dependency for each item, however many of these it reads.
const layout = computed((): FormLayout => {
  const {
    labelPosition,
    labelSuffix,
    hideRequiredAsterisk,
    showMessage,
    inlineMessage,
    statusIcon,
    size,
    disabled,
  } = props
  return {
    labelPosition,
    labelSuffix,
    hideRequiredAsterisk,
    showMessage,
    inlineMessage,
    statusIcon,
    size,
    disabled,
    alignLabel,
  }
})

provide(engineKey, engine)
provide(layoutKey, layout)
// A form takes nothing from a form or an item around it.
provide(fieldKey, null)
handDown({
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
const listeners = nativeListeners(engine, view, () => props.submitOnEnter)

defineExpose<FormInstance<T, Output>>(api)
</script>

<template>
  <form
    ref="element"
    v-css-vars="{ '--mt-label-width': labelWidth === 'auto' ? undefined : toLength(labelWidth) }"
    class="mt-form"
    method="post"
    novalidate
    :data-label-position="labelPosition"
    :data-inline="inline || undefined"
    v-bind="listeners"
  >
    <div class="mt-form__body"><slot :form="api" /></div>
    <UnseenErrors :form="engine" :element="() => element" />
  </form>
</template>
