import { TextDecoder } from 'node:util'
import '@testing-library/jest-dom'
import { enableAutoUnmount } from '@vue/test-utils'

enableAutoUnmount(afterEach)

// jsdom has no top layer. What depends on it is tested in Chromium; these let the rest run here.
HTMLElement.prototype.showPopover = function () {
  if (this.localName !== 'dialog') this.style.display = 'block'
}
HTMLElement.prototype.hidePopover = function () {
  this.style.display = 'none'
}
Object.assign(globalThis, { TextDecoder })
HTMLDialogElement.prototype.showModal = function () {
  this.open = true
}
HTMLDialogElement.prototype.close = function (value = '') {
  Object.assign(this, { open: false, returnValue: value })
  this.dispatchEvent(new Event('close'))
}
// jsdom's selector engine answers these two by calling itself until the stack is full.
const { matches } = Element.prototype
Element.prototype.matches = function (this: Element, selector: string) {
  if (selector === ':modal') return this.hasAttribute('open') && !this.hasAttribute('popover')
  return selector !== ':popover-open' && matches.call(this, selector)
} as typeof matches
