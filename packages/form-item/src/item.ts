import type { Binding, FormLayout } from '@mortise/form/internal'
import type { FieldStatus, FormControlAttrs } from '@mortise/utils'
import { fieldKey, joinIds, type RegisteredControl } from '@mortise/utils/internal'
import { provide, type Ref } from 'vue'
import type { FormItemProps } from './types'

export interface ItemParts {
  id: string
  props: FormItemProps
  /** Absent in an item that is in no form and has no `value`. */
  binding: Binding | undefined
  layout: Readonly<Ref<FormLayout>> | null
  controls: Ref<readonly RegisteredControl[]>
  has(part: 'label' | 'hint'): boolean
}

export const statusOf = ({ binding, props }: ItemParts): FieldStatus | undefined =>
  binding ? binding.status : props.error ? 'error' : undefined

/** The attributes of the control that the label names. */
export function attrsOf(item: ItemParts): FormControlAttrs {
  const { id, props, binding } = item
  const status = statusOf(item)
  const hasMessage = status === 'error' || status === 'warning'
  const described = joinIds(hasMessage && `${id}-message`, item.has('hint') && `${id}-hint`)
  const attrs: FormControlAttrs = { id: props.for ?? id }
  if (described) attrs['aria-describedby'] = described
  if (status === 'error') attrs['aria-invalid'] = 'true'
  if (binding?.required ?? props.required) attrs['aria-required'] = 'true'
  return attrs
}

/** What `useFormControl` gets from the item. */
export function provideToControls(item: ItemParts): void {
  const { id, props, controls } = item
  provide(fieldKey, {
    showsProblems: !!item.binding,
    status: () => statusOf(item),
    showsStatusIcon: () => !!item.layout?.value.statusIcon,
    attrsFor(control) {
      const attrs = attrsOf(item)
      const ownId = control.props.id
      const isFirst = control === controls.value[0] && !props.for
      attrs.id = ownId ?? (isFirst ? attrs.id : undefined)
      // Where `for` cannot reach the control, or was rendered before its id was known.
      if (item.has('label') && (!isFirst || ownId || control.options.group)) {
        attrs['aria-labelledby'] = `${id}-label`
      }
      return attrs
    },
    register: (control) => (controls.value = controls.value.concat(control)),
    unregister: (control) => (controls.value = controls.value.filter((each) => each !== control)),
    blur: () => item.binding?.onBlur(),
  })
}
