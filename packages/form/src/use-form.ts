import type { PathInput, StandardSchema, Values } from '@mortise/validator'
import { firstMessages, parsePath } from '@mortise/validator/internal'
import { computed, getCurrentInstance, provide, shallowReactive, type MaybeRefOrGetter } from 'vue'
import { engineKey, engineOf } from './context'
import { isAlike } from './engine/alike'
import { scrollToField } from './engine/focus'
import { FormEngine, type Options } from './engine/form'
import { toPaths, type PathsInput, type Selection } from './engine/selection'
import {
  adoptInitialValues,
  clearValidate,
  followRecord,
  resetFields,
  setInitialValues,
} from './engine/reset'
import { setErrors, submit } from './engine/submit'
import { checkAndScroll, validate } from './engine/validate'
import { provideControlHost } from './loose-controls'
import type { FormInstance, FormOptions, ValidateCallback } from './types'

/** To Element Plus an empty list means every field. */
function pathsOrAll(input: PathsInput): Selection {
  const paths = toPaths(input)
  return paths?.length ? { paths } : undefined
}

/** The public face of an engine. */
export function createForm(options: Options): FormInstance<Values, unknown> {
  const form = new FormEngine(options)
  form.onInitialValues = (values) => adoptInitialValues(form, values)
  form.onRecord = (previous) => followRecord(form, previous)

  const issues = computed(() => [...form.issues(form.fields()), ...form.looseIssues(form.revealed)])
  const state = {
    model: () => form.model,
    errors: () => firstMessages(issues.value, 'error'),
    warnings: () => firstMessages(issues.value, 'warning'),
    dirty: () => form.dirty,
    touched: () => form.fields().some(({ status }) => status.touched),
    validating: () =>
      form.schema.validating || form.fields().some(({ status }) => status.validating),
    submitting: () => form.submitting.value,
    valid: () =>
      form.schema.valid &&
      form.fields().every((field) => field.valid) &&
      [...form.loose].every(({ problem }) => !problem),
  }

  const methods = {
    [engineKey as symbol]: form,
    check: async (paths?: PathsInput) =>
      checkAndScroll(form, paths == null ? undefined : { paths: toPaths(paths)! }),
    validate: (callback?: ValidateCallback) => validate(form, undefined, callback),
    validateField: async (paths?: PathsInput, callback?: ValidateCallback) =>
      validate(form, pathsOrAll(paths), callback),
    submit: () => submit(form),
    resetFields: (paths?: PathsInput) => resetFields(form, pathsOrAll(paths)),
    clearValidate: (paths?: PathsInput) => clearValidate(form, pathsOrAll(paths)),
    scrollToField: (path: PathInput) => scrollToField(form.root.at(parsePath(path)).bindings[0]),
    setInitialValues: (values: Values) => setInitialValues(form, values),
    setErrors: (errors: Record<string, string>) => setErrors(form, errors),
  }
  for (const [name, read] of Object.entries(state)) {
    // Equal messages keep their object. A parent that shows them may pass new rules at each render.
    const cached = computed((previous): unknown => {
      const next = read()
      return name !== 'model' && isAlike(previous, next) ? previous : next
    })
    Object.defineProperty(methods, name, { enumerable: true, get: () => cached.value })
  }
  // Reactive already; the proxy is for `toRefs`, which asks for one.
  return shallowReactive(methods) as unknown as FormInstance<Values, unknown>
}

/**
 * A form that needs no components. `useField` in the components below finds it, and
 * `<MtForm :form>` renders it. With a schema, the model has the schema's input type.
 */
export function useForm<T extends object, Output>(
  options: Omit<FormOptions<NoInfer<T>, NoInfer<Output>>, 'schema'> & {
    schema: MaybeRefOrGetter<StandardSchema<T, Output>>
  },
): FormInstance<T, Output>
export function useForm<T extends object = Values, Output = T>(
  options?: FormOptions<T, Output>,
): FormInstance<T, Output>
export function useForm(options: object = {}): object {
  const form = createForm(options)
  if (getCurrentInstance()) {
    provide(engineKey, engineOf(form))
    provideControlHost(engineOf(form))
  }
  return form
}
