import { present, toLength, vCssVars } from '@mortise/utils/internal'
import { h, withDirectives, type VNode } from 'vue'
import { tieElement, tieSlot } from './foreign-control'
import type { ItemState } from './item-state'

/** A render function, since the label has to see the control in the slot before either renders. */
export function renderItem(item: ItemState): VNode {
  const { id, props, slots, status, message, attrs, controls } = item
  const layout = item.layout?.value
  const { label = '', labelWidth } = props
  const content = slots.default?.({ attrs }).slice() ?? []
  const controlId = tieSlot(content, attrs) ?? id
  const visible = props.showMessage ?? layout?.showMessage ?? true
  // A control that has the item's id needs nothing more from it.
  const isTied = controls.length > 0 && !controls[0].props.id && controlId === id
  const tie = tieElement.bind(null, item)

  const root = h(
    'div',
    {
      class: 'mt-form-item',
      'data-size': item.size ?? item.config.size ?? 'default',
      'data-status': status,
      'data-label-position': layout?.labelPosition ?? 'top',
      'data-label-width': labelWidth,
      onBlurCapture: item.onBlur,
      onVnodeMounted: tie,
      onVnodeUpdated: isTied ? undefined : tie,
    },
    present([
      item.hasLabel &&
        h(
          'label',
          {
            id: `${id}-label`,
            class: 'mt-form-item__label',
            for: props.for ?? controlId,
            'data-required':
              attrs['aria-required'] && !layout?.hideRequiredAsterisk ? '' : undefined,
          },
          slots.label?.({ label }) ?? label + (layout?.labelSuffix ?? ''),
        ),
      h('div', { key: 'content', class: 'mt-form-item__content' }, content),
      item.hasHint &&
        h('div', { id: `${id}-hint`, class: 'mt-form-item__hint' }, slots.hint?.() ?? props.hint),
      // Always there: a live region is heard only if it exists before its text does.
      h(
        'div',
        {
          key: 'message',
          id: `${id}-message`,
          class: visible ? 'mt-form-item__message' : 'mt-hidden',
          'aria-live': 'polite',
          'data-tone': status === 'warning' ? status : 'danger',
        },
        (status === 'error' && slots.error?.({ error: message! })) || message,
      ),
    ]),
  )
  return labelWidth === undefined
    ? root
    : withDirectives(root, [[vCssVars, { '--mt-item-label-width': toLength(labelWidth) }]])
}
