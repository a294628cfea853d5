import { mergeProps } from 'vue'
import { joinIds } from './dom'
import type { FormControlAttrs } from './types'

type Attrs = Record<string, unknown>

/** `class` and `style`, which belong on a control's root. No `style` leaves no empty attribute. */
export function rootAttrs({ class: className, style }: Attrs, own: Attrs = {}): Attrs {
  if (className) own.class = [own.class, className]
  if (style) own.style = style
  return own
}

/** For a control of several parts, any of which may be clicked: `@click.stop` has to cover them all. */
export const rootAttrsWithClick = (attrs: Attrs): Attrs => ({
  ...rootAttrs(attrs),
  onClick: attrs.onClick,
})

export const withoutClick = (attrs: Attrs): Attrs => ({ ...attrs, onClick: undefined })

/** The user's other attributes and listeners, joined with the form item's and the control's own. */
export function controlAttrs(attrs: Attrs, field: FormControlAttrs, own: Attrs = {}): Attrs {
  const rest = { ...attrs }
  if (!Object.keys(rest).length) return { ...field, ...own }
  delete rest.class
  delete rest.style
  const merged = mergeProps(field as Attrs, own, rest)
  merged['aria-describedby'] = joinIds(attrs['aria-describedby'], field['aria-describedby'])
  // `aria-labelledby` would silence the name that the user gave.
  if (attrs['aria-label'] && !attrs['aria-labelledby']) delete merged['aria-labelledby']
  return merged
}

/** For a control whose root is the element that the form item names. */
export const namedGroupAttrs = (attrs: Attrs, field: FormControlAttrs): Attrs => ({
  ...rootAttrs(attrs),
  ...controlAttrs(attrs, field),
})
