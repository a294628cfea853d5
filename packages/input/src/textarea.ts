import type { ObjectDirective } from 'vue'

/** A native reset would empty a textarea and leave its model. An input keeps its text by itself. */
function keepTexts({ currentTarget }: Event): void {
  const form = currentTarget as HTMLFormElement
  const root = form.getRootNode() as ParentNode
  for (const each of root.querySelectorAll<HTMLTextAreaElement>('textarea.mt-input__control')) {
    if (each.form === form) each.defaultValue = each.value
  }
}

const observers = /* @__PURE__ */ new WeakMap<HTMLElement, ResizeObserver>()

function fitToText(element: HTMLTextAreaElement): void {
  const box = element.parentElement!
  const { paddingTop, paddingBottom } = getComputedStyle(element)
  // The box holds its height meanwhile, or the page would scroll.
  box.style.minBlockSize = `${box.offsetHeight}px`
  element.style.blockSize = '0'
  const height = element.scrollHeight - parseFloat(paddingTop) - parseFloat(paddingBottom)
  element.style.blockSize = `${Math.max(height, 0)}px`
  box.style.minBlockSize = ''
}

function stopFitting(element: HTMLTextAreaElement): void {
  observers.get(element)?.disconnect()
  if (observers.delete(element)) element.style.blockSize = ''
}

/** Does the work of `field-sizing` in a browser that lacks it. */
function autosize(element: HTMLTextAreaElement, isOn: boolean): void {
  if (!isOn || globalThis.CSS?.supports?.('field-sizing', 'content') !== false) {
    return stopFitting(element)
  }
  fitToText(element)
  if (observers.has(element)) return
  // A frame later: a change of size from within the callback is reported as a loop.
  const observer = new ResizeObserver(() =>
    requestAnimationFrame(() => observers.has(element) && fitToText(element)),
  )
  observer.observe(element)
  observers.set(element, observer)
}

/** Its value says whether the textarea grows with its text. */
export const vTextarea: ObjectDirective<HTMLTextAreaElement, boolean> = {
  mounted(element, { value }) {
    // One listener serves a whole form, however often it is added, and goes with the form.
    element.form?.addEventListener('reset', keepTexts)
    autosize(element, value)
  },
  updated: (element, { value }) => autosize(element, value),
  beforeUnmount: stopFitting,
}
