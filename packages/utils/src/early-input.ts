import { nextTick, type ObjectDirective } from 'vue'

type Native = HTMLInputElement | HTMLTextAreaElement

const AS_AUTOFILL = { bubbles: true, inputType: 'insertReplacementText' }

const sendChange = (element: Native): unknown =>
  element.dispatchEvent(new Event('change', { bubbles: true }))

const isTickBox = (element: Native): element is HTMLInputElement =>
  element.type === 'checkbox' || element.type === 'radio'

function hasOtherText(element: Native): boolean {
  if (element.value === element.defaultValue || element.type === 'file') return false
  // The browser may have tidied the server's text by itself, such as a date that it cannot show.
  const untouched = element.cloneNode() as Native
  untouched.value = element.defaultValue
  return element.value !== untouched.value
}

const claimedRadios = /* @__PURE__ */ new WeakSet<Element>()

/** Hydrating a radio may untick those after it, so the first looks at its whole group. */
function pickedIn(radio: HTMLInputElement): HTMLInputElement | undefined {
  const all = radio.name
    ? (radio.getRootNode() as ParentNode).querySelectorAll<HTMLInputElement>('[type=radio]:checked')
    : [radio]
  const picked = [...all].find(
    ({ name, form, checked }) => checked && name === radio.name && form === radio.form,
  )
  if (!picked || picked.defaultChecked || claimedRadios.has(picked)) return undefined
  claimedRadios.add(picked)
  return picked
}

/** What repeats the person's entry, if they made one. */
function entryIn(element: Native): (() => void) | undefined {
  if (isTickBox(element)) {
    const box = element.type === 'radio' ? pickedIn(element) : element
    if (!box || box.checked === box.defaultChecked) return undefined
    const { checked } = box
    return () => ((box.checked = checked), sendChange(box))
  }
  if (!hasOtherText(element)) return undefined
  const { value } = element
  return () => (
    (element.value = value),
    element.dispatchEvent(new InputEvent('input', AS_AUTOFILL)),
    sendChange(element)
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
