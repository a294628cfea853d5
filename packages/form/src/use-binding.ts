import { useOwner } from '@mortise/utils/internal'
import { onActivated, onDeactivated, onMounted, onScopeDispose } from 'vue'
import { Binding } from './engine/binding'
import { reportUnknownProp } from './engine/diagnostics'
import type { FormEngine } from './engine/form'
import type { FieldSource } from './engine/source'

/** Joins a source to the field at its path, for as long as it is on the page. */
export function useBinding(form: FormEngine, source: FieldSource): Binding {
  const binding = new Binding(source, form)
  const join = (): void => form.bindings.add(binding)
  const leave = (): void => form.bindings.remove(binding)
  join()
  onScopeDispose(leave, true)
  if (useOwner()) {
    onActivated(join)
    onDeactivated(leave)
    if (process.env.NODE_ENV !== 'production')
      onMounted(() => reportUnknownProp(form, binding.field))
  }
  return binding
}
