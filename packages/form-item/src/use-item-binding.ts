import {
  clearValidate,
  createForm,
  engineOf,
  injectEngine,
  resetFields,
  selectionOf,
  useBinding,
  validate,
  type Binding,
} from '@mortise/form/internal'
import { useRawProps, type RegisteredControl } from '@mortise/utils/internal'
import { warn } from '@mortise/validator/internal'
import { labelIn } from './ownership'
import type { FormItemInstance, FormItemProps } from './types'

/** Joins the item to the form around it, or to a form of its own where it checks a `value`. */
export function useItemBinding(
  props: FormItemProps,
  element: () => HTMLElement | undefined,
  controls: () => readonly RegisteredControl[],
): { binding: Binding | undefined; methods: FormItemInstance } {
  const isOnItsOwn = !props.prop && 'value' in useRawProps()()
  const form = isOnItsOwn
    ? engineOf(createForm({ model: () => ({ value: props.value }) }))
    : injectEngine()
  const binding =
    form &&
    useBinding(form, {
      props,
      path: () => (isOnItsOwn ? 'value' : props.prop?.length ? props.prop : undefined),
      label: () => props.label ?? labelIn(element())?.textContent?.trim(),
      element,
      controls,
    })

  if (process.env.NODE_ENV !== 'production' && (props.prop || props.rules) && !binding?.field) {
    const name = props.label ?? props.prop
    warn(`MtFormItem "${name}" checks nothing: it needs "prop" in a form, or "value".`)
  }

  // The value of an item on its own belongs to its parent.
  const reset = isOnItsOwn ? clearValidate : resetFields
  return {
    binding,
    methods: {
      async validate(callback) {
        if (form) return validate(form, selectionOf([binding!]), callback)
        await callback?.(true)
        return true
      },
      resetField: () => form && reset(form, selectionOf([binding!])),
      clearValidate: () => form && clearValidate(form, selectionOf([binding!])),
    },
  }
}
