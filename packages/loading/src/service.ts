import { onPage } from '@mortise/utils/internal'
import { shallowReactive } from 'vue'
import { coverElement } from './cover-element'
import { coverWindow } from './cover-window'
import type { LoadingHandle, LoadingOptions } from './types'

function find(target: HTMLElement | string): HTMLElement {
  const element = typeof target === 'string' ? document.querySelector<HTMLElement>(target) : target
  if (element instanceof HTMLElement) return element
  throw new Error(
    `[Mortise] The target to cover while loading is no element on the page: ${target}`,
  )
}

export function service(given: LoadingOptions = {}): LoadingHandle {
  if (typeof document === 'undefined') return { setText() {}, close() {} }
  const target = given.target ? find(given.target) : document.body
  const page = onPage<{ handle?: LoadingHandle }>('loading', () => ({}))
  const isWindow = target === document.body
  if (isWindow && page.handle) return page.handle

  const options = shallowReactive({ ...given })
  let end: (() => void) | undefined = isWindow
    ? coverWindow(options)
    : coverElement(target, options)
  const handle: LoadingHandle = {
    setText: (text) => void (options.text = text),
    close() {
      if (page.handle === handle) page.handle = undefined
      end?.()
      end = undefined
    },
  }
  if (isWindow) page.handle = handle
  return handle
}
