import {
  controlHostKey,
  problemOf,
  tellControls,
  type RegisteredControl,
} from '@mortise/utils/internal'
import { provide, shallowReactive, type Ref } from 'vue'
import { useBinding } from './engine/binding'
import type { FormEngine } from './engine/form'

/** Lets `useField` find the control that was given its id. */
export function provideControlHost(form: FormEngine, own?: Set<RegisteredControl>): void {
  provide(controlHostKey, {
    register(control) {
      for (const controls of [form.looseControls, own]) controls?.add(control)
    },
    unregister(control) {
      for (const controls of [form.looseControls, own]) controls?.delete(control)
    },
  })
}

/** Speaks for the controls and inputs that are in the form and in no item. */
export function useLooseControls(form: FormEngine, element: Ref<HTMLElement | undefined>): void {
  const all = shallowReactive(new Set<RegisteredControl>())
  provideControlHost(form, all)

  const unclaimed = (): RegisteredControl[] =>
    [...all].filter(
      ({ props: { id } }) => !id || !form.fields().some((field) => field.hasControl(id)),
    )
  useBinding(form, {
    path: undefined,
    get element() {
      return element.value
    },
    get problem() {
      return problemOf(all) && problemOf(unclaimed())
    },
    tell: (action) => tellControls(all, action),
  })
}
