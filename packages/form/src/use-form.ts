import { useOwner } from '@mortise/utils/internal'
import type { PathInput, StandardSchema, Values } from '@mortise/validator'
import { firstMessages, parsePath } from '@mortise/validator/internal'
import { computed, onScopeDispose, provide, shallowReactive, type MaybeRefOrGetter } from 'vue'
import { engineKey, engineOf } from './context'
import { isAlike } from './engine/alike'
import { followOptions } from './engine/follow-options'
import { FormEngine } from './engine/form'
import { issuesOf } from './engine/messages'
import { clearValidate, isDirty, resetFields, setInitialValues } from './engine/reset'
import { revealField } from './engine/reveal'
import { pathlessIn, type Selection } from './engine/selection'
import type { Options } from './engine/settings'
import { toPaths, type PathsInput } from './engine/source'
import { setErrors, submit } from './engine/submit'
import { checkAndScroll, validate } from './engine/validate'
import { provideControlHost } from './loose-controls'
import type { FormInstance, FormOptions, ValidateCallback } from './types'

/** To Element Plus an empty list means every field. */
function pathsOrAll(input: PathsInput): Selection | undefined {
  const paths = toPaths(input)
  return paths?.length ? { paths } : undefined
}

function stateOf(form: FormEngine): Record<string, () => unknown> {
  const issues = computed(() => [
    ...form.fields().flatMap((field) => issuesOf(field, field.state.shownFailures, form.settings)),
    ...[...form.complaining].flatMap(({ pathlessIssues }) => pathlessIssues),
  ])
  return {
    model: () => form.model,
    errors: () => firstMessages(issues.value, 'error'),
    warnings: () => firstMessages(issues.value, 'warning'),
    dirty: () => isDirty(form),
    touched: () => form.fields().some(({ state }) => state.status.touched),
    validating: () =>
      form.schema.isValidating || form.fields().some(({ state }) => state.status.validating),
    submitting: () => form.submitting.value,
    valid: () =>
      form.schema.isValid &&
      form.fields().every(({ isValid }) => isValid) &&
      pathlessIn(form).every(({ problem }) => !problem),
  }
}

const methodsOf = (form: FormEngine): object => ({
  check: async (paths?: PathsInput) =>
    checkAndScroll(form, paths == null ? undefined : { paths: toPaths(paths)! }),
  validate: (callback?: ValidateCallback) => validate(form, undefined, callback),
  validateField: async (paths?: PathsInput, callback?: ValidateCallback) =>
    validate(form, pathsOrAll(paths), callback),
  submit: () => submit(form),
  resetFields: (paths?: PathsInput) => resetFields(form, pathsOrAll(paths)),
  clearValidate: (paths?: PathsInput) => clearValidate(form, pathsOrAll(paths)),
  scrollToField(path: PathInput) {
    const wanted = form.root.at(parsePath(path)).field
    void revealField(form, () => form.bindings.all().find((each) => each.attachedField === wanted))
  },
  setInitialValues: (values: Values) => setInitialValues(form, values),
  setErrors: (errors: Record<string, string>) => setErrors(form, errors),
})

/** An engine, behind its public face. */
export function createForm(options: Options): FormInstance<Values, unknown> {
  const form = new FormEngine(options)
  followOptions(form)
  onScopeDispose(() => form.dispose(), true)

  const face = { [engineKey as symbol]: form, ...methodsOf(form) }
  for (const [name, read] of Object.entries(stateOf(form))) {
    // Equal messages keep their object. A parent that shows them may pass new rules at each render.
    const cached = computed((previous): unknown => {
      const next = read()
      return name !== 'model' && isAlike(previous, next) ? previous : next
    })
    Object.defineProperty(face, name, { enumerable: true, get: () => cached.value })
  }
  // Reactive already; the proxy is for `toRefs`, which asks for one.
  return shallowReactive(face) as unknown as FormInstance<Values, unknown>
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
  if (useOwner()) {
    provide(engineKey, engineOf(form))
    provideControlHost(engineOf(form))
  }
  return form
}
