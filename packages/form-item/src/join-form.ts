import {
  clearValidate,
  createForm,
  engineOf,
  injectEngine,
  resetFields,
  selectionOf,
  useBinding,
  validate,
} from '@mortise/form/internal'
import { warn } from '@mortise/validator/internal'
import type { Item } from './item'
import { useShown } from './shown'
import type { FormItemInstance } from './types'

/** Joins the item to the form around it, or to one of its own. Gives the methods of its template ref. */
export function joinForm(item: Item): FormItemInstance {
  const { props, isOnItsOwn } = item
  const form = isOnItsOwn
    ? engineOf(createForm({ model: () => ({ value: props.value }) }))
    : injectEngine()
  const binding = (item.binding = form && useBinding(form, item))
  item.shown = binding && useShown(binding)

  if (process.env.NODE_ENV !== 'production' && (props.prop || props.rules) && !binding?.field) {
    const name = props.label ?? props.prop
    warn(`MtFormItem "${name}" checks nothing: it needs "prop" in a form, or "value".`)
  }

  // The value of an item on its own belongs to its parent.
  const reset = isOnItsOwn ? clearValidate : resetFields
  return {
    async validate(callback) {
      if (form) return validate(form, selectionOf([binding!]), callback)
      await callback?.(true)
      return true
    },
    resetField: () => form && reset(form, selectionOf([binding!])),
    clearValidate: () => form && clearValidate(form, selectionOf([binding!])),
  }
}
