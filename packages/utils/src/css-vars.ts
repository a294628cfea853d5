import type { DirectiveBinding, FunctionDirective } from 'vue'

export type CssVars = Record<`--${string}`, string | number | undefined>

/**
 * Sets custom properties from script. A `style` binding would put an attribute into server HTML,
 * which a Content Security Policy without `unsafe-inline` refuses.
 */
export const vCssVars: FunctionDirective<HTMLElement, CssVars> = (
  element: HTMLElement,
  { value, oldValue }: DirectiveBinding<CssVars>,
): void => {
  for (const name of Object.keys({ ...oldValue, ...value }) as (keyof CssVars)[]) {
    // One that was never given is left alone, since the user's own style may set it.
    if ((value[name] ?? oldValue?.[name]) != null)
      element.style.setProperty(name, `${value[name] ?? ''}`)
  }
}

/** A bare number, or one given as text, means pixels. */
export const toLength = (value: string | number | undefined): string | undefined =>
  value === undefined ? value : /^[\d.]+$/.test(`${value}`) ? `${value}px` : `${value}`
