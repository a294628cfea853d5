import type { Values } from '@mortise/validator'
import {
  clone,
  expandPath,
  isPlain,
  isUnsafeKey,
  setPath,
  snapshot,
} from '@mortise/validator/internal'
import { fieldsWithin } from './check'
import type { FormEngine } from './form'

const isRecord = (value: unknown): value is Values => isPlain(value) && !Array.isArray(value)

/** In place, so that a reference that the app holds to a nested object stays part of the model. */
function restore(target: Values, source: Values): void {
  for (const key of Object.keys({ ...target, ...source })) {
    const [now, then] = [target[key], source[key]]
    if (isUnsafeKey(key) || (Object.is(now, then) && key in source)) continue
    if (!Object.hasOwn(source, key)) Reflect.deleteProperty(target, key)
    else if (isRecord(now) && isRecord(then)) restore(now, then)
    // Unlike assignment, this passes over a getter, which follows from the other values.
    else Reflect.set(target, key, then)
  }
}

export function clearValidate(form: FormEngine, paths?: string[][], reset = false): void {
  const fields = fieldsWithin(form, paths)
  if (!paths || fields.some(({ held, pending }) => held && (reset || pending))) form.drops++
  if (!paths) {
    form.refused.value = false
    form.schema.stop()
  }
  for (const field of fields) {
    if (reset) for (const { source } of field.bindings) source.tell?.('reset')
    field.clear(reset ? { touched: undefined } : {})
  }
}

export function resetFields(form: FormEngine, paths?: string[][]): void {
  const { root, model } = form
  if (!paths) {
    restore(model, snapshot(form.baseline.value))
    root.rebase()
  }
  for (const path of paths?.flatMap((pattern) => expandPath(model, pattern)) ?? []) {
    const field = root.at(path)
    const { value, initial } = field
    if (isRecord(value) && isRecord(initial)) restore(value, clone(initial))
    else if (value !== initial) setPath(model, path, clone(initial))
    field.rebase()
  }
  clearValidate(form, paths, true)
}

export function setInitialValues(form: FormEngine, values: Values): void {
  form.baseline.value = { ...form.baseline.value, ...snapshot(values) }
  form.root.rebase()
}

/** Values that arrive late fill a form that owns its model, unless the person has begun to type. */
export function adoptInitialValues(form: FormEngine, values: Values): void {
  const untouched = !form.option('model') && !form.dirty
  setInitialValues(form, values)
  if (untouched) resetFields(form)
}
