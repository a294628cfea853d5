const CONTROLS = 'a[href],button,input,select,textarea,summary,[tabindex],[contenteditable]'

/** The focused element as each root sees it, from the innermost shadow root out to the document. */
export function focusPath(root: DocumentOrShadowRoot | undefined = globalThis.document): Element[] {
  const focused = root?.activeElement
  if (!focused || focused === document.body) return []
  return [...(focused.shadowRoot ? focusPath(focused.shadowRoot) : []), focused]
}

/** What can hold focus when it is enabled, in document order. */
export const controlsIn = (root: ParentNode): HTMLElement[] => [
  ...root.querySelectorAll<HTMLElement>(CONTROLS),
]

const isTabStop = (control: Element): boolean =>
  !control.matches(':disabled,[tabindex="-1"],[type=hidden]')

/** Focuses the first tab stop that takes it: a hidden or an inert one does not. */
export function focusFirst(controls: HTMLElement[], options?: FocusOptions): boolean {
  return controls.some((control) => {
    if (!isTabStop(control)) return false
    const [before] = focusPath()
    control.focus(options)
    return focusPath()[0] !== before
  })
}

/** Hands focus from an element that is about to go to the next control, or else the one before. */
export function focusBeside(leaving: Element): void {
  const others = controlsIn(leaving.getRootNode() as ParentNode).filter(
    (control) => !leaving.contains(control),
  )
  const follows = (control: Element): boolean =>
    !!(leaving.compareDocumentPosition(control) & Node.DOCUMENT_POSITION_FOLLOWING)
  focusFirst([...others.filter(follows), ...others.filter((each) => !follows(each)).reverse()])
}

/** Whether focus is on an element or inside it, in whatever root it stands. */
export const hasFocusIn = (element: Element | null | undefined): boolean =>
  focusPath().some((focused) => element?.contains(focused))

/** WebKit on Linux has no `key` for Shift+Tab. */
export const isTab = ({ key, code }: KeyboardEvent): boolean =>
  key === 'Tab' || (key === 'Unidentified' && code === 'Tab')
