/**
 * Rewrites a control's text and keeps the caret after the same characters of the value.
 * `measure` says how much of the value a beginning of the text holds.
 */
export function rewrite(
  element: HTMLInputElement | HTMLTextAreaElement,
  text: string,
  measure: (beginning: string) => number,
): void {
  const { value, selectionEnd: caret } = element
  if (value === text) return
  element.value = text
  // Some types, such as email, have no caret to place.
  if (caret === null || caret === value.length) return

  const wanted = measure(value.slice(0, caret))
  let [low, high] = [0, text.length]
  while (low < high) {
    const middle = (low + high) >> 1
    if (measure(text.slice(0, middle)) < wanted) low = middle + 1
    else high = middle
  }
  element.setSelectionRange(low, low)
}
