import { shallowReactive, type DirectiveBinding } from 'vue'
import { coverElement } from './cover-element'
import { coverWindow } from './cover-window'
import type { LoadingDirective, LoadingOptions } from './types'

const covers = /* @__PURE__ */ new WeakMap<Element, { options: LoadingOptions; end(): void }>()

function uncover(element: Element): void {
  covers.get(element)?.end()
  covers.delete(element)
}

function update(
  element: HTMLElement,
  { value, modifiers }: Pick<DirectiveBinding<unknown>, 'value' | 'modifiers'>,
): void {
  if (!value) return uncover(element)
  const given: LoadingOptions = {
    text: element.getAttribute('mt-loading-text') ?? undefined,
    background: element.getAttribute('mt-loading-background') ?? undefined,
    ...(typeof value === 'object' && value),
  }
  const shown = covers.get(element)
  if (shown) return void Object.assign(shown.options, given)
  const options = shallowReactive(given)
  const end = modifiers.fullscreen ? coverWindow(options) : coverElement(element, options)
  covers.set(element, { options, end })
}

export const directive: LoadingDirective = {
  mounted: update,
  updated: update,
  beforeUnmount: uncover,
}
