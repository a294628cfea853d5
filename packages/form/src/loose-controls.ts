// Controls that are in a form and in no item can hold unreadable input too.
import { controlHostKey, type RegisteredControl } from '@mortise/utils/internal'
import { provide, shallowReactive, type Ref } from 'vue'
import type { FormEngine } from './engine/form'
import { joinSections } from './join-sections'
import { useBinding } from './use-binding'

/** Lets `useField` find the control that was given its id, and the form its sections. */
export function provideControlHost(form: FormEngine, own?: Set<RegisteredControl>): void {
  joinSections(form, !!own)
  provide(controlHostKey, {
    register(control) {
      for (const controls of [form.controlsInNoItem, own]) controls?.add(control)
    },
    unregister(control) {
      for (const controls of [form.controlsInNoItem, own]) controls?.delete(control)
    },
  })
}

/** Makes an `MtForm` speak for those that no `useField` has claimed. */
export function useLooseControls(form: FormEngine, element: Ref<HTMLElement | undefined>): void {
  const controls = shallowReactive(new Set<RegisteredControl>())
  provideControlHost(form, controls)

  const isClaimed = ({ props: { id } }: RegisteredControl): boolean =>
    !!id && form.bindings.all().some(({ source }) => source.controlId === id)

  useBinding(form, {
    props: {},
    path: () => undefined,
    label: () => undefined,
    element: () => element.value,
    controls: () => [...controls].filter((control) => !isClaimed(control)),
  })
}
