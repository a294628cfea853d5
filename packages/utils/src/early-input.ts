import { nextTick, type ObjectDirective } from 'vue'

type Native = HTMLInputElement | HTMLTextAreaElement

const AS_AUTOFILL = { bubbles: true, inputType: 'insertReplacementText' }

const isTickBox = (element: Native): element is HTMLInputElement =>
  element.type === 'checkbox' || element.type === 'radio'

function hasOtherText(element: Native): boolean {
  if (element.value === element.defaultValue || element.type === 'file') return false
  // The browser may have tidied the server's text by itself, such as a date that it cannot show.
  const untouched = element.cloneNode() as Native
  untouched.value = element.defaultValue
  return element.value !== untouched.value
}

/** What repeats the person's entry, if they made one. */
function entryIn(element: Native): (() => void) | undefined {
  const send = (type: string): unknown => element.dispatchEvent(new Event(type, { bubbles: true }))
  if (isTickBox(element)) {
    const { checked, defaultChecked, type } = element
    if (checked === defaultChecked || (type === 'radio' && !checked)) return undefined
    return () => ((element.checked = checked), send('change'))
  }
  if (!hasOtherText(element)) return undefined
  const { value } = element
  return () => (
    (element.value = value),
    element.dispatchEvent(new InputEvent('input', AS_AUTOFILL)),
    send('change')
  )
}

/** Entries take turns, so that each sees the model that the one before has made. */
let lastTurn: Promise<unknown> = /* @__PURE__ */ Promise.resolve()

/** Takes into the model what a person or a password manager entered before the page hydrated. */
export const vEarlyInput: ObjectDirective<Native> = {
  created(element) {
    // Only server HTML is in the document already.
    const repeat = element.isConnected && entryIn(element)
    if (repeat) lastTurn = lastTurn.then(() => nextTick()).then(repeat, repeat)
  },
}
