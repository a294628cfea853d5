// Leads a person to a field, through the tabs and collapse items that hide it.
import { focusPath, isVisible } from '@mortise/utils/internal'
import type { Binding } from './binding'
import { focusField, invalidBindings, positionOf, scrollToField } from './focus'
import type { FormEngine } from './form'

type Show = (binding: Binding, wasHidden: boolean) => void

/** Shows the first that is in view or can be brought there. With nothing to open, it does so at once. */
export async function revealFirst(
  { sections, checksInFlight: { signal } }: FormEngine,
  bindings: Binding[],
  show: Show,
  yields = false,
): Promise<void> {
  let hasTried = false
  let wasRefused = false
  for (const binding of bindings) {
    if (!binding.source.element()) continue
    const closed = wasRefused ? [] : sections.closedAround(positionOf(binding))
    if (closed.length) {
      hasTried = true
      const answers: boolean[] = await Promise.all(closed.map((each) => each.open(yields)))
      if (signal.aborted) return
      wasRefused = answers.includes(false)
    }
    const element = binding.source.element()
    if (!element || !isVisible(element)) continue
    show(binding, hasTried)
    break
  }
  if (hasTried && bindings[0].status === 'error') sections.wereTried.value = true
}

export const focusFirstInvalid = (form: FormEngine, bindings: Binding[]): Promise<void> =>
  revealFirst(form, invalidBindings(bindings), focusField)

/** For errors that come with no submit. Focus stays where it is, unless that place is hidden by this. */
export async function revealUnlessInView(form: FormEngine): Promise<void> {
  const invalid = invalidBindings(form.bindings.all())
  if (invalid.some((binding) => isVisible(positionOf(binding)))) return
  const [focused] = focusPath()
  const keepFocusInView: Show = (binding) => focused && !isVisible(focused) && focusField(binding)
  await revealFirst(form, invalid, keepFocusInView, true)
}

export async function revealField(
  form: FormEngine,
  find: () => Binding | undefined,
): Promise<void> {
  const mounting = !find() && form.sections.mount(form.checksInFlight.signal)
  if (mounting) await mounting
  const binding = find()
  if (binding) await revealFirst(form, [binding], scrollToField)
}
