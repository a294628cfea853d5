import { useOwner } from '@mortise/utils/internal'
import { onActivated, onDeactivated, onMounted, onScopeDispose } from 'vue'
import { Binding } from './engine/binding'
import { reportUnknownProp } from './engine/diagnostics'
import type { Field } from './engine/field'
import type { FormEngine } from './engine/form'
import { trackPresses } from './engine/press'
import type { FieldSource } from './engine/source'
import { watchAfterRender } from './engine/watcher'

/** A refused path throws wherever the field is read. Here it only has no field. */
function fieldOf(binding: Binding): Field | undefined {
  try {
    return binding.field
  } catch {
    return undefined
  }
}

/** Joins a source to the field at its path, for as long as it is on the page. */
export function useBinding(form: FormEngine, source: FieldSource): Binding {
  const binding = new Binding(source, form)
  let stopWatching: (() => void) | undefined

  function join(): void {
    if (stopWatching) return
    binding.attachTo(binding.field)
    form.addBinding(binding)
    if (!form.scheduler.isLive) return
    stopWatching = watchAfterRender(
      () => fieldOf(binding),
      () => binding.attachTo(fieldOf(binding)),
    )
    trackPresses(1)
  }

  function leave(): void {
    if (!stopWatching) return
    stopWatching()
    stopWatching = undefined
    binding.attachTo(undefined)
    form.removeBinding(binding)
    trackPresses(-1)
  }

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
