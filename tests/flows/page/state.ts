import { computeAccessibleDescription } from 'dom-accessibility-api'
import { isVisible } from './find'

/** What a person, or a screen reader, can tell about an element. */
export interface State {
  visible: boolean
  focused: boolean
  disabled: boolean
  checked: boolean | 'mixed'
  value: string
  text: string
  description: string
  attributes: Record<string, string>
  /** Computed, by CSS property name. */
  style: Record<string, string>
  box: Record<'x' | 'y' | 'width' | 'height', number>
}

export function stateOf(element: HTMLElement, properties: string[]): State {
  const { value, checked, indeterminate } = element as HTMLInputElement
  const { x, y, width, height } = element.getBoundingClientRect()
  const style = getComputedStyle(element)
  return {
    visible: isVisible(element),
    focused: element.matches(':focus'),
    disabled: element.matches(':disabled, [aria-disabled=true]'),
    checked: indeterminate ? 'mixed' : (checked ?? element.ariaChecked === 'true'),
    value,
    text: element.textContent.replace(/\s+/g, ' ').trim(),
    description: computeAccessibleDescription(element),
    attributes: Object.fromEntries([...element.attributes].map((each) => [each.name, each.value])),
    style: Object.fromEntries(properties.map((name) => [name, style.getPropertyValue(name)])),
    box: { x, y, width, height },
  }
}
