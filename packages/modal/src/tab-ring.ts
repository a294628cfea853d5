import { controlsIn, focusFirst } from '@mortise/utils/internal'

/** Tab passes over the other radios of a group that has a chosen one. */
function withoutSkippedRadios(controls: HTMLElement[]): HTMLElement[] {
  const radios = controls.filter((each): each is HTMLInputElement => each.matches('[type=radio]'))
  const chosen = new Set(radios.flatMap(({ checked, name }) => (checked ? name : [])))
  const skipped = new Set<Element>(
    radios.filter(({ checked, name }) => !checked && chosen.has(name)),
  )
  return controls.filter((each) => !skipped.has(each))
}

/**
 * Past the last control of a modal dialog, Tab would go to the browser's own bars. Only the browser
 * knows which is the last, so for the length of one press a guard stands behind them all.
 */
export function keepTabInside(dialog: HTMLElement, event: KeyboardEvent): void {
  const guard = Object.assign(document.createElement('span'), {
    tabIndex: 0,
    className: 'mt-hidden',
  })
  function wrap(): void {
    const controls = withoutSkippedRadios(controlsIn(dialog).filter((each) => each !== guard))
    if (!focusFirst(event.shiftKey ? controls.reverse() : controls)) dialog.focus()
    guard.remove()
  }

  if (event.shiftKey && event.target === dialog) {
    event.preventDefault()
    return wrap()
  }
  guard.addEventListener('focus', wrap)
  dialog[event.shiftKey ? 'prepend' : 'append'](guard)
  dialog.addEventListener('focusin', () => guard.remove(), { once: true })
  dialog.addEventListener('keyup', () => guard.remove(), { once: true })
}
